import { createHash, randomBytes } from 'node:crypto';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Access, Bundle } from '../../shared/bundle';
import { CodedError, messageOf } from '../../shared/errors';
import type { Manifest } from '../../shared/manifest';
import type { BundleFiles } from './bundle-files';
import { diskPath } from './entry-names';
import type { Candidate } from './inspect';
import { LibraryIndex } from './library-index';

export interface InstallOptions {
  replace: boolean;
}

/**
 * The installed bundles. Each copy is written once, into a folder of its own, and one transaction
 * on the index makes it the current one. So a bundle is always whole, whoever else is installing.
 */
export class Library {
  readonly folder: string;
  readonly #index: LibraryIndex;

  constructor(home: string) {
    this.folder = path.join(home, 'library');
    this.#index = new LibraryIndex(path.join(this.folder, 'index.db'));
  }

  list(): Bundle[] {
    return this.#index.all();
  }

  find(slug: string): Bundle | undefined {
    return this.#index.find(slug);
  }

  get(slug: string): Bundle {
    const bundle = this.find(slug);
    if (bundle) return bundle;
    throw new CodedError(
      'not_installed',
      `No bundle has the slug "${slug}". "oddshell list" shows those that are installed.`,
    );
  }

  folderOf({ revision }: Pick<Bundle, 'revision'>): string {
    return path.join(this.folder, 'bundles', revision);
  }

  /** Only a name recorded at install gives a path, so no request can lead outside the bundle. */
  pathOf(bundle: Bundle, asked: string): string | undefined {
    const name = this.#index.fileName(bundle.revision, asked);
    return name === undefined ? undefined : path.join(this.folderOf(bundle), diskPath(name));
  }

  /** Gives the bundle that installing `manifest` would replace, or throws if it may not. */
  checkSlug({ slug, type }: Manifest, { replace }: InstallOptions): Bundle | undefined {
    const current = this.find(slug);
    if (!current) return undefined;
    const { name, version, type: currentType } = current.manifest;
    const taken = `The slug "${slug}" belongs to the installed ${currentType} ${name} ${version}.`;
    if (currentType !== type) {
      const code = replace ? 'slug_type_mismatch' : 'slug_exists';
      throw new CodedError(code, `${taken} Remove that first, or give this ${type} another slug.`);
    }
    if (!replace) {
      throw new CodedError('slug_exists', `${taken} Use --force to replace it and keep its data.`);
    }
    return current;
  }

  install({ manifest, files }: Candidate, options: InstallOptions): Bundle {
    this.checkSlug(manifest, options);
    const revision = `${manifest.slug.slice(0, 32)}-${randomBytes(8).toString('hex')}`;
    const hashes = files.all.map(({ name, bytes }) => ({
      name,
      sha256: createHash('sha256').update(bytes).digest('hex'),
    }));
    return this.#change(() => {
      this.#index.markLoose({ revision, writerPid: process.pid });
      writeFiles(this.folderOf({ revision }), files);
      return this.#index.transaction(() => {
        const replaced = this.checkSlug(manifest, options);
        if (replaced) this.#index.markLoose({ revision: replaced.revision, writerPid: null });
        this.#index.put({ revision, manifest, sizeBytes: files.sizeBytes, files: hashes });
        return this.get(manifest.slug);
      });
    });
  }

  /** What the bundle stored stays, for when it is installed again. */
  remove(slug: string): Bundle {
    return this.#change(() =>
      this.#index.transaction(() => {
        const bundle = this.get(slug);
        this.#index.delete(slug);
        this.#index.markLoose({ revision: bundle.revision, writerPid: null });
        return bundle;
      }),
    );
  }

  setAccess(slug: string, change: Partial<Access>): Bundle {
    return this.#change(() =>
      this.#index.transaction(() => {
        const changed = { ...this.get(slug), ...change };
        this.#index.setAccess(slug, changed);
        return changed;
      }),
    );
  }

  close(): void {
    this.#index.close();
  }

  #change<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (error instanceof CodedError) throw error;
      throw new CodedError(
        'write_failed',
        `${this.folder} cannot be written (${messageOf(error)}), so nothing was changed. Free some space, or check the folder's permissions.`,
      );
    } finally {
      this.#sweep();
    }
  }

  /** Deletes old copies, and whatever a failed or killed install left. */
  #sweep(): void {
    try {
      const ended = this.#index.looseFolders().filter(({ writerPid }) => !isWriting(writerPid));
      // A writer may have committed and left since that list was read, so ask again.
      const stillLoose = new Set(this.#index.looseFolders().map(({ revision }) => revision));
      for (const { revision } of ended.filter((folder) => stillLoose.has(folder.revision))) {
        rmSync(this.folderOf({ revision }), { recursive: true, force: true, maxRetries: 3 });
        this.#index.forgetLoose(revision);
      }
    } catch {
      // The folder stays listed as loose, and the next change tries again.
    }
  }
}

/** Writing is synchronous, so this process is never in the middle of it when it sweeps. */
function isWriting(pid: number | null): boolean {
  if (pid === null || pid === process.pid) return false;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function writeFiles(folder: string, files: BundleFiles): void {
  const made = new Set<string>();
  for (const { name, bytes } of files.all) {
    const file = path.join(folder, diskPath(name));
    const parent = path.dirname(file);
    if (!made.has(parent)) mkdirSync(parent, { recursive: true });
    made.add(parent);
    writeFileSync(file, bytes, { flag: 'wx' });
  }
}
