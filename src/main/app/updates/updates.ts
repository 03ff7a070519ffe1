import { Emitter } from '../../../shared/emitter';
import type { Progress, UpdateStatus, UpdateStep } from '../../../shared/update-ipc';
import { checkProblem, downloadProblem, installProblem, stepAfter, type Finding } from './rules';

/** Of silence, not of the whole download, so that a slow line still gets there. */
export const PATIENCE_MS = 60_000;
const CANCELLED = new Error('The user cancelled the download.');

/** Where releases come from. Its calls reject once their signal is aborted. */
export interface Feed {
  latest(signal: AbortSignal): Promise<Finding>;
  /** Of the release last found. Gives the path of a verified file, at once if it is already here. */
  download(signal: AbortSignal, onProgress: (progress: Progress) => void): Promise<string>;
  /** Leaves only quitting to do, after which the new version starts. */
  install(file: string): Promise<void>;
}

/** The way from a check to a restart. Each step is taken only when it is asked for. */
export class Updates {
  readonly changed = new Emitter<UpdateStatus>();
  /** Oddshell must now quit. */
  readonly installed = new Emitter();
  #step: UpdateStep;
  #transfer?: AbortController;

  constructor(
    private readonly version: string,
    /** With no feed, the advice on how to update. */
    private readonly feed: Feed | string,
    /** False if the user stays in an app that has unsaved work. */
    private readonly mayRestart: () => Promise<boolean>,
  ) {
    this.#step =
      typeof feed === 'string' ? { stage: 'noUpdater', advice: feed } : { stage: 'unchecked' };
  }

  get status(): UpdateStatus {
    return { ...this.#step, version: this.version };
  }

  async check(): Promise<void> {
    const { feed } = this;
    const isUnderWay = ['checking', 'downloading', 'ready', 'installing'].includes(
      this.#step.stage,
    );
    if (typeof feed === 'string' || isUnderWay) return;
    this.#go({ stage: 'checking' });
    try {
      this.#go(stepAfter(await this.#patiently((signal) => feed.latest(signal)), this.version));
    } catch (error) {
      this.#go({ stage: 'failed', problem: checkProblem(error) });
    }
  }

  async download(): Promise<void> {
    if (this.#step.stage === 'available') await this.#fetch();
  }

  cancelDownload(): void {
    if (this.#step.stage === 'downloading') this.#transfer?.abort(CANCELLED);
  }

  async install(): Promise<void> {
    const { feed } = this;
    if (typeof feed === 'string' || this.#step.stage !== 'ready') return;
    const { release } = this.#step;
    // Again, as the system may have emptied its cache since.
    const file = await this.#fetch();
    if (file === undefined) return;
    this.#go({ stage: 'installing', release });
    try {
      if (await this.mayRestart()) {
        await feed.install(file);
        this.installed.emit();
      } else this.#go({ stage: 'ready', release });
    } catch (error) {
      this.#go({ stage: 'ready', release, problem: installProblem(error) });
    }
  }

  async #fetch(): Promise<string | undefined> {
    const { feed } = this;
    if (typeof feed === 'string' || !('release' in this.#step)) return undefined;
    const { release } = this.#step;
    this.#go({ stage: 'downloading', release });
    try {
      const file = await this.#patiently((signal, onLife) =>
        feed.download(signal, (progress) => {
          if (signal.aborted) return;
          onLife();
          this.#go({ stage: 'downloading', release, progress });
        }),
      );
      this.#go({ stage: 'ready', release });
      return file;
    } catch (error) {
      if (error === CANCELLED) this.#go({ stage: 'available', release });
      else this.#go({ stage: 'failed', problem: downloadProblem(error) });
      return undefined;
    }
  }

  /** electron-updater's own time limit needs a socket, which Electron's requests do not have. */
  async #patiently<T>(work: (signal: AbortSignal, onLife: () => void) => Promise<T>): Promise<T> {
    const transfer = (this.#transfer = new AbortController());
    const silence = new Error(`the server was silent for ${PATIENCE_MS / 1000} seconds`);
    const timer = setTimeout(() => transfer.abort(silence), PATIENCE_MS);
    try {
      return await work(transfer.signal, () => timer.refresh());
    } catch (error) {
      transfer.signal.throwIfAborted();
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  #go(step: UpdateStep): void {
    this.#step = step;
    this.changed.emit(this.status);
  }
}
