import { watch } from 'node:fs';
import path from 'node:path';
import { DEFAULT_ACCESS, type Access, type Bundle } from '../../shared/bundle';
import { isContainerApp } from '../../shared/container';
import { Emitter, type Unsubscribe } from '../../shared/emitter';
import { CodedError } from '../../shared/errors';
import { importedOf } from '../../shared/imported';
import { runsJavaScript, type Manifest } from '../../shared/manifest';
import { clearAway, dropImage, stopIfUnwanted } from '../containers/leftovers';
import { sizeOf, type Candidate, type FileHash } from '../formats/candidate';
import type { Converting } from '../formats/imported/convert';
import { BundleFiles } from '../formats/wp/bundle-files';
import type { Keeper, Owner } from '../storage/keeper';
import { Reserve } from '../storage/reserve';
import { sweepTemporaries } from '../system/temporaries';
import { warnUser } from '../system/user-warning';
import { ChosenNames } from './chosen-names';
import { Copies } from './copies';
import { hostName } from './host-name';
import { areDifferentImports, hasSameBytes, matchOf, type Identity } from './identity';
import {
  findSameImport,
  findUnchangedImport,
  identify,
  identityOf,
  slugFor,
  type InstallOptions,
} from './installed-imports';
import { keepersIn } from './keepers';
import { LibraryIndex, type Copy } from './library-index';
import { sweepPreviews } from './previews';
import {
  accessNote,
  FROM_A_FILE,
  isSamePublisher,
  samePathNote,
  type Provenance,
} from './provenance';
import { rebuildIfLost, recordsOf } from './rebuild';
import { assertMayReplace, neverUpdated, notInstalled, notWritten } from './refusals';

/** What installing a candidate would do. */
export interface Forecast {
  /** With the slug that it would get. */
  manifest: Manifest;
  replaced?: Bundle;
  /** What to tell the user first. */
  notes: string[];
}

/** The installed bundles, and the one place where they change, for the CLI and the desktop alike. */
export class Library {
  /** Tells of this process's changes, and of others' once it has noticed them. */
  readonly changed = new Emitter<Bundle[]>();
  readonly folder: string;
  readonly #index: LibraryIndex;
  readonly #copies: Copies;
  readonly #names: ChosenNames;
  readonly #keepers: Keeper[];
  readonly #reserve: Reserve;
  #bundles?: Bundle[];

  private constructor(readonly home: string) {
    this.folder = path.join(home, 'library');
    const indexFile = path.join(this.folder, 'index.db');
    this.#index = new LibraryIndex(indexFile);
    this.#reserve = new Reserve(home, indexFile);
    this.#copies = new Copies(path.join(this.folder, 'bundles'), this.#index);
    this.#names = new ChosenNames(path.join(this.folder, 'names.db'));
    this.#keepers = keepersIn(home);
  }

  static async open(home: string): Promise<Library> {
    const library = new Library(home);
    await rebuildIfLost(library.#index, library.#copies, (owner) => library.#forgetAccess(owner));
    await library.#reserve.fill();
    // Not awaited: a killed backup may have been going to a network folder that no longer answers.
    void sweepTemporaries(home);
    return library;
  }

  /** From memory, for what is asked on every request. */
  get bundles(): Bundle[] {
    return (this.#bundles ??= this.#all());
  }

  atHost(host: string | undefined): Bundle | undefined {
    return this.bundles.find((bundle) => bundle.host === host);
  }

  /** From the disk, as another process may have installed it an instant ago. */
  find(slug: string): Bundle | undefined {
    const indexed = this.#index.find(slug);
    const found = indexed && this.#named(indexed);
    const known = this.#bundles?.find(({ manifest }) => manifest.slug === slug);
    if (JSON.stringify(found) !== JSON.stringify(known)) this.#refresh();
    return found;
  }

  get(slug: string): Bundle {
    return this.find(slug) ?? notInstalled(slug);
  }

  folderOf({ revision }: Bundle): string {
    return this.#copies.folderOf(revision);
  }

  pathOf({ revision }: Bundle, name: string): string | undefined {
    return this.#copies.pathOf(revision, name);
  }

  /** The user's own folder, which a slideshow reads and nothing here ever writes to. */
  slideshowFolderOf({ manifest, revision }: Bundle): string | undefined {
    if (importedOf(manifest)?.kind !== 'slideshow') return undefined;
    return this.#index.originOf(revision)?.path ?? undefined;
  }

  changedFiles({ revision }: Bundle): string[] {
    return this.#copies.changedFiles(revision);
  }

  /** Throws if it may not be installed. */
  async previewInstall(candidate: Candidate, options: InstallOptions): Promise<Forecast> {
    const converted = await this.#findConverted(candidate);
    if (converted) return { manifest: converted.manifest, replaced: converted, notes: [] };
    const identity = await identify(candidate);
    const { manifest, replaced } = this.#claimSlug(identity, options);
    const next = { ...identity, source: candidate.source ?? FROM_A_FILE };
    const notes = [...(candidate.notes ?? [])];
    if (replaced) {
      const installed = this.#provenanceOf(replaced);
      if (matchOf(installed, next) === 'path') notes.push(samePathNote(installed));
      if (runsJavaScript(manifest)) notes.push(accessNote(installed, next));
    } else if (
      this.#index.leftData(false).includes(hostName(manifest)) &&
      runsJavaScript(manifest)
    ) {
      notes.push(
        `It gets whatever a removed ${manifest.type} with the slug "${manifest.slug}" had saved.`,
      );
    }
    return { manifest, replaced: replaced && this.#named(replaced), notes };
  }

  /** The installed bundle that this would only copy again. */
  async findUnchanged(candidate: Candidate): Promise<Bundle | undefined> {
    if (candidate.origin) return findUnchangedImport(this.#index, candidate, candidate.origin);
    const installed = this.find(candidate.manifest.slug);
    return installed?.manifest.version === candidate.manifest.version ? installed : undefined;
  }

  async install(candidate: Candidate, options: InstallOptions & Converting): Promise<Bundle> {
    if (candidate.conversions?.length) return this.#installConverted(candidate, options);
    const { streamed = [], image, origin, source = FROM_A_FILE } = candidate;
    const identity = await identify(candidate);
    const claimed = this.#claimSlug(identity, options).manifest;
    const { slug } = claimed;
    const manifest = (await image?.bring()) ?? claimed;
    const files = new BundleFiles([...candidate.files.all, ...recordsOf({ manifest, origin })]);
    const sizeBytes = sizeOf(candidate);
    // The container image to delete afterwards: the new one on failure, else the discarded copy's.
    let unused: Manifest | undefined = manifest;
    const commit = (revision: string, hashes: FileHash[]): Bundle | undefined => {
      const done = this.#index.transaction(() => {
        const { manifest: latest, replaced: current } = this.#claimSlug(identity, options);
        if (latest.slug !== slug) return undefined;
        this.#index.addFiles(revision, hashes);
        if (origin) this.#index.addOrigin(revision, origin);
        const copy = { revision, manifest, sizeBytes, source };
        this.#makeCurrent(copy, current);
        return { discarded: current && this.#retire(current, copy) };
      });
      if (done) unused = done.discarded?.manifest;
      return done && this.#named(this.#read(slug));
    };
    try {
      const installed = await this.#change(() =>
        this.#copies.add(slug, [...files.all, ...streamed], commit),
      );
      // Another process took the slug meanwhile, and the copy that was written names that slug.
      if (!installed) return await this.install(candidate, options);
      if (isContainerApp(installed)) await stopIfUnwanted(this.home, installed);
      return installed;
    } finally {
      await dropImage(unused);
    }
  }

  /** The version that it leaves becomes the earlier one, so this undoes itself. */
  rollBack(slug: string): Promise<Bundle> {
    return this.#changeBundle(() =>
      this.#index.transaction(() => {
        const current = this.#read(slug);
        const earlier = this.#index.earlierCopy(slug) ?? neverUpdated(current);
        const [from, to] = [this.#provenanceOf(current), this.#provenanceOf(earlier)];
        if (!isSamePublisher(from, to)) warnUser(accessNote(from, to));
        this.#index.keepAsEarlier(current);
        this.#makeCurrent(earlier, current);
        return this.#read(slug);
      }),
    );
  }

  setAccess(slug: string, change: Partial<Access>): Promise<Bundle> {
    return this.#changeBundle(() =>
      this.#index.transaction(() => {
        this.#index.setAccess(slug, { ...this.#read(slug), ...change });
        return this.#read(slug);
      }),
    );
  }

  /** Only an import can be renamed, and its slug stays. */
  rename(slug: string, name: string): Promise<Bundle> {
    return this.#changeBundle(() => {
      const bundle = this.#read(slug);
      this.#names.choose(bundle, name);
      return bundle;
    });
  }

  /** Its access always goes with it, and its data only with `purge`. */
  async remove(slug: string, { purge } = { purge: false }): Promise<Bundle> {
    const { bundle, earlier } = await this.#delete(() =>
      this.#index.transaction(() => {
        const gone = {
          bundle: this.#named(this.#read(slug)),
          earlier: this.#index.earlierCopy(slug),
        };
        this.#forgetAccess(gone.bundle);
        if (purge) this.#forgetData(gone.bundle);
        else if (runsJavaScript(gone.bundle.manifest))
          this.#index.leaveData(gone.bundle.host, false);
        for (const copy of Object.values(gone)) this.#copies.discard(copy);
        this.#names.forget(slug);
        this.#index.delete(slug);
        return gone;
      }),
    );
    if (isContainerApp(bundle)) await clearAway(this.home, bundle, earlier?.manifest);
    return bundle;
  }

  clearData(slug: string): Promise<void> {
    return this.#delete(() => this.#forgetData(this.#read(slug)));
  }

  /** Only a desktop can delete what a bundle kept in the browser, so that is noted until one does. */
  hostsToForget(): string[] {
    return this.#index.leftData(true);
  }

  noteForgotten(host: string): void {
    this.#index.forgetLeftData(host);
  }

  /** Notices other processes' changes from now on. */
  follow(): Unsubscribe {
    let pending: NodeJS.Immediate | undefined;
    // A commit is a burst of writes; one read after each burst is enough.
    const watcher = watch(this.folder, () => {
      clearImmediate(pending);
      pending = setImmediate(() => this.#refresh());
    });
    this.#refresh();
    return () => {
      clearImmediate(pending);
      watcher.close();
    };
  }

  close(): void {
    this.#index.close();
    this.#names.close();
  }

  #all(): Bundle[] {
    return this.#index.all().map(this.#names.read());
  }

  #named(bundle: Bundle): Bundle {
    return this.#names.read()(bundle);
  }

  /** Under its original name. */
  /** The installed import that converting this would only make again. */
  async #findConverted(candidate: Candidate): Promise<Bundle | undefined> {
    const same = candidate.conversions?.length ? await this.findUnchanged(candidate) : undefined;
    const isWhole =
      same && importedOf(same.manifest)?.isConverted && this.changedFiles(same).length === 0;
    return isWhole ? same : undefined;
  }

  async #installConverted(
    candidate: Candidate,
    options: InstallOptions & Converting,
  ): Promise<Bundle> {
    const done = await this.#findConverted(candidate);
    if (done) return done;
    const { withConverted } = await import('../formats/imported/convert');
    return this.#change(() =>
      withConverted(candidate, this.home, options, (converted) => this.install(converted, options)),
    );
  }

  #read(slug: string): Bundle {
    return this.#index.find(slug) ?? notInstalled(slug);
  }

  #provenanceOf(copy: Copy): Provenance {
    return { ...identityOf(this.#index, copy), source: copy.source };
  }

  #claimSlug(next: Identity, options: InstallOptions): Omit<Forecast, 'notes'> {
    const same = findSameImport(this.#index, next);
    const slug = same?.manifest.slug ?? slugFor(this.#index, next, options);
    const manifest = { ...next.manifest, slug };
    const replaced = this.#index.find(slug);
    if (replaced && !same) assertMayReplace(replaced.manifest, manifest, options.replace);
    return { manifest, replaced };
  }

  /** Keeps it for `rollBack`, unless it duplicates the new copy. Gives the copy that goes. */
  #retire(replaced: Copy, next: Copy): Copy | undefined {
    const isDuplicate = hasSameBytes(this.#provenanceOf(replaced), this.#provenanceOf(next));
    const discarded = isDuplicate ? replaced : this.#index.earlierCopy(next.manifest.slug);
    if (!isDuplicate) this.#index.keepAsEarlier(replaced);
    this.#copies.discard(discarded);
    return discarded;
  }

  /** Access is forgotten first, so that a crash half way leaves too little of it and never too much. */
  #makeCurrent(next: Copy, current: Bundle | undefined): void {
    const { manifest } = next;
    const isStranger =
      !current || !isSamePublisher(this.#provenanceOf(current), this.#provenanceOf(next));
    if (isStranger) this.#forgetAccess({ manifest, host: hostName(manifest) });
    if (!current || areDifferentImports(this.#provenanceOf(current), this.#provenanceOf(next)))
      this.#names.forget(manifest.slug);
    this.#index.makeCurrent(next);
    if (isStranger)
      this.#index.setAccess(manifest.slug, {
        ...DEFAULT_ACCESS,
        enabled: current?.enabled ?? true,
      });
  }

  #forgetAccess(owner: Owner): void {
    for (const keeper of this.#keepers) keeper.forgetAccess?.(owner);
  }

  #forgetData(owner: Owner): void {
    for (const keeper of this.#keepers) keeper.forgetData?.(owner);
    if (runsJavaScript(owner.manifest)) this.#index.leaveData(owner.host, true);
  }

  /** A change after which a container may be of the wrong version, or not allowed to run. */
  async #changeBundle(work: () => Bundle | Promise<Bundle>): Promise<Bundle> {
    const bundle = this.#named(await this.#change(work));
    if (isContainerApp(bundle)) await stopIfUnwanted(this.home, bundle);
    return bundle;
  }

  async #change<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    try {
      const result = await work();
      this.#refresh();
      return result;
    } catch (error) {
      throw error instanceof CodedError ? error : notWritten(this.folder, error);
    } finally {
      await this.#copies.sweep();
      await sweepPreviews(this.home, () => this.#index.all());
      await this.#reserve.fill();
    }
  }

  /** A change that must work on a full disk. */
  async #delete<Result>(work: () => Result): Promise<Result> {
    await this.#reserve.release();
    return this.#change(work);
  }

  #refresh(): void {
    if (!this.#bundles) return;
    const latest = this.#all();
    if (JSON.stringify(latest) === JSON.stringify(this.#bundles)) return;
    this.#bundles = latest;
    this.changed.emit(latest);
  }
}
