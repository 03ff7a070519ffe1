import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Problem } from '../../../shared/activity';
import type { Bundle } from '../../../shared/bundle';
import type { DevError, DevNews } from '../../../shared/dev';
import { Emitter } from '../../../shared/emitter';
import { toFailure } from '../../../shared/errors';
import { runsJavaScript } from '../../../shared/manifest';
import { Queue } from '../../../shared/queue';
import { APP_PAGE, splitPlace, type SourcePlace } from '../../../shared/source-place';
import type { Candidate } from '../../formats/candidate';
import type { Library } from '../../library/library';
import { inspectServedProject, isReadFromProject } from '../served-project';
import { watchFolder } from '../watch-folder';
import { isAuthorsLitter, leavesItsFolder } from '../../formats/wp/entry-names';
import { inspectFolder } from '../../formats/wp/inspect';
import { DevServer } from '../../serve/dev-server';
import { endRun, type RunningParts } from './end-run';

/** A bundle may throw something new on every frame. */
const MOST_ERRORS = 20;
const LONGEST_EXCERPT = 160;

export interface DevParts extends RunningParts {
  library: Library;
  /** By the host of the app that each stands behind. */
  devServers: Map<string, DevServer>;
}

/** Keeps a desktop running whatever an author's folder holds now. */
export class DevSession {
  readonly #server?: DevServer;
  readonly #unread: DevNews[] = [];
  readonly #told = new Emitter();
  #bundle?: Bundle;
  #errors: DevError[] = [];
  /** Set from a save until the bundle runs. */
  #starting?: { noticedAtMs: number; warnings: string[] };
  readonly #loads = new Queue();

  constructor(
    private readonly parts: DevParts,
    private readonly folder: string,
    serverAddress: string | null,
  ) {
    if (serverAddress !== null) this.#server = new DevServer(new URL(serverAddress));
  }

  async start(webAddress: boolean): Promise<void> {
    const { monitor, windows, library } = this.parts;
    monitor.problems.on((problem) => void this.#hear(problem));
    monitor.milestones.on(({ slug, milestone }) => {
      if (slug === this.#bundle?.manifest.slug && milestone === 'running') this.#announce(slug);
    });
    this.#server?.updated.on(() => this.#showErrors([]));
    await watchFolder(
      this.folder,
      (noticedAtMs) => this.#reload(noticedAtMs),
      (error) => this.#add(toFailure(error)),
      this.#server && isReadFromProject,
    );
    // The window opens second, or it would start the version that the last run left.
    this.#reload(performance.now());
    await this.#loads.settled();
    if (this.#bundle) await library.setAccess(this.#bundle.manifest.slug, { webAddress });
    windows.show();
  }

  async nextNews(): Promise<DevNews[]> {
    if (this.#unread.length === 0) await this.#told.next();
    return this.#unread.splice(0);
  }

  /** A folder that does not pass leaves the last good version running. */
  #reload(noticedAtMs: number): void {
    this.#loads
      .run(async () => {
        const candidate = await (this.#server ? inspectServedProject : inspectFolder)(this.folder);
        if (this.#bundle) await endRun(this.parts, this.#bundle, !this.#starting);
        this.#starting = { noticedAtMs, warnings: candidate.warnings };
        await this.#run(candidate);
      })
      .catch((error: unknown) => {
        this.#errors = [];
        this.#add(toFailure(error));
      });
  }

  async #run(candidate: Candidate): Promise<void> {
    const { library, link, devServers } = this.parts;
    const { slug, type } = candidate.manifest;
    for (const { manifest } of library.bundles) {
      const isRenamed = manifest.slug !== slug && manifest.slug === this.#bundle?.manifest.slug;
      const isRetyped = manifest.slug === slug && manifest.type !== type;
      if (isRenamed || isRetyped) await library.remove(manifest.slug);
    }
    // The new version may throw before the install has finished tidying up.
    this.#errors = [];
    this.#bundle = await library.install(candidate, { replace: true });
    if (this.#server) devServers.set(this.#bundle.host, this.#server);
    this.#showErrors(this.#errors);
    link.send('run', { slug });
    if (runsJavaScript(candidate.manifest)) return;
    link.send('showInShop', { slug });
    this.#announce(slug);
  }

  #announce(slug: string): void {
    if (!this.#starting) return;
    const { noticedAtMs, warnings } = this.#starting;
    this.#starting = undefined;
    const afterMs = Math.round(performance.now() - noticedAtMs);
    this.#tell({ event: 'running', slug, afterMs, warnings });
  }

  async #hear({ slug, code, message: text }: Problem): Promise<void> {
    if (slug !== this.#bundle?.manifest.slug) return;
    const { message, place } = splitPlace(text);
    this.#add({ code, message, ...(place && (await this.#locate(place, this.#bundle))) });
  }

  async #locate(given: SourcePlace, { manifest }: Bundle): Promise<Partial<DevError>> {
    // The bundle chose these words, so they must not lead to a file outside its folder.
    if (leavesItsFolder(given.file) || isAuthorsLitter(given.file)) return {};
    const file = given.file === APP_PAGE && 'entry' in manifest ? manifest.entry : given.file;
    const place = (await this.#server?.originalOf({ ...given, file })) ?? { ...given, file };
    const source = await readFile(path.join(this.folder, file), 'utf8').catch(() => '');
    const excerpt = source.split('\n')[place.line - 1]?.trim().slice(0, LONGEST_EXCERPT);
    return { ...place, excerpt };
  }

  #add({ code, message, file, line, column, excerpt }: DevError): void {
    const error = { code, message, file, line, column, excerpt };
    const isKnown = this.#errors.some((known) => JSON.stringify(known) === JSON.stringify(error));
    if (isKnown || this.#errors.length >= MOST_ERRORS) return;
    this.#showErrors([...this.#errors, error]);
    this.#tell({ event: 'error', error });
  }

  #showErrors(errors: DevError[]): void {
    this.#errors = errors;
    this.parts.link.send('dev', { slug: this.#bundle?.manifest.slug ?? '', errors });
  }

  #tell(news: DevNews): void {
    this.#unread.push(news);
    this.#told.emit();
  }
}
