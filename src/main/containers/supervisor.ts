import {
  isContainerApp,
  STOPPED,
  type ContainerApp,
  type ContainerStatus,
} from '../../shared/container';
import type { ContainerAction } from '../../shared/container-ipc';
import { assertEnabled, type Bundle } from '../../shared/bundle';
import { Emitter } from '../../shared/emitter';
import { toFailure } from '../../shared/errors';
import { KeyedQueue } from '../../shared/queue';
import { Runner, stopContainer, type Container, type Starter } from './runner';
import { ContainerSettings } from './settings';
import { watchContainer } from './watch';

const STARTING: ContainerStatus = { state: 'starting', fault: null, url: null };

/** Starts and stops a data folder's containers, and knows the state of each. */
export class Supervisor {
  readonly changed = new Emitter();
  readonly statuses = new Map<string, ContainerStatus>();
  /** Those that may have a container, with the way to stop watching it. */
  readonly #runs = new Map<string, { app: ContainerApp; watching: AbortController }>();
  /** One thing at a time for each app, in the order asked. */
  readonly #turns = new KeyedQueue();
  #settings?: ContainerSettings;

  constructor(
    private readonly home: string,
    private readonly starter: Starter,
  ) {}

  get settings(): ContainerSettings {
    return (this.#settings ??= new ContainerSettings(this.home));
  }

  get isBusy(): boolean {
    return this.#runs.size > 0 || this.#turns.isBusy;
  }

  statusOf(slug: string): ContainerStatus {
    return this.statuses.get(slug) ?? STOPPED;
  }

  /** Gives the state that it settles in. What keeps it from starting makes it unhealthy. */
  async control(app: ContainerApp, action: ContainerAction): Promise<ContainerStatus> {
    const { slug } = app.manifest;
    if (action !== 'stop') assertEnabled(app);
    // Its turn may have to wait for an earlier container to stop.
    if (action !== 'stop' && this.statusOf(slug).state === 'stopped') this.#set(slug, STARTING);
    await this.#turns.run(slug, async () => {
      if (action !== 'start') await this.#stop(app, action === 'stop' ? STOPPED : STARTING);
      if (action !== 'stop') await this.#start(app);
    });
    while (this.statusOf(slug).state === 'starting') await this.changed.next();
    return this.statusOf(slug);
  }

  /** Watches a container that the CLI started. One that a desktop left behind in a crash is removed. */
  takeOver(app: ContainerApp): Promise<void> {
    return this.#turns.run(app.manifest.slug, async () => {
      const runner = await Runner.of(this.home, app);
      const found = await runner.find();
      if (!found) return;
      const isWanted = found.starter === 'cli' && found.revision === app.revision && app.enabled;
      if (!isWanted && this.starter === 'desktop') return runner.stop(found);
      await this.#watch(runner, found, this.#begin(app));
    });
  }

  /** With no container app, this runs no program. An engine that is not running has nothing to clear up. */
  takeOverAll(bundles: Bundle[]): void {
    for (const app of bundles.filter(isContainerApp)) this.takeOver(app).catch(() => undefined);
  }

  /** Stops whatever has been removed, disabled or replaced. */
  async follow(bundles: Bundle[]): Promise<void> {
    const wanted = new Set(
      bundles
        .filter(isContainerApp)
        .flatMap(({ enabled, revision }) => (enabled ? [revision] : [])),
    );
    const unwanted = [...this.#runs.values()].filter(({ app }) => !wanted.has(app.revision));
    await Promise.allSettled(
      unwanted.map(({ app }) =>
        this.#turns.run(app.manifest.slug, async () => {
          // Its successor may have started while this waited.
          if (this.#runs.get(app.manifest.slug)?.app === app) await this.#stop(app, STOPPED);
        }),
      ),
    );
  }

  async stopAll(): Promise<void> {
    await this.#turns.settled();
    await this.follow([]);
  }

  async logOf(app: ContainerApp): Promise<string> {
    return (await Runner.of(this.home, app)).log();
  }

  /** Leaves the containers running. */
  stopWatching(): void {
    for (const { watching } of this.#runs.values()) watching.abort();
  }

  async #start(app: ContainerApp): Promise<void> {
    const { slug } = app.manifest;
    if (this.statusOf(slug).url && this.#runs.get(slug)?.app.revision === app.revision) return;
    const signal = this.#begin(app);
    this.#set(slug, STARTING);
    try {
      const runner = await Runner.of(this.home, app);
      await this.#watch(runner, await runner.start(this.settings, this.starter), signal);
    } catch (error) {
      const { code, message } = toFailure(error);
      this.#set(slug, { state: 'unhealthy', fault: { code, message }, url: null });
    }
  }

  async #stop(app: ContainerApp, meanwhile: ContainerStatus): Promise<void> {
    const { slug } = app.manifest;
    this.#runs.get(slug)?.watching.abort();
    this.#runs.delete(slug);
    this.#set(slug, meanwhile);
    await stopContainer(this.home, app).catch((error: unknown) => {
      this.#set(slug, STOPPED);
      throw error;
    });
  }

  #begin(app: ContainerApp): AbortSignal {
    const watching = new AbortController();
    this.#runs.get(app.manifest.slug)?.watching.abort();
    this.#runs.set(app.manifest.slug, { app, watching });
    return watching.signal;
  }

  /** Returns once its state is known. */
  async #watch(runner: Runner, container: Container, signal: AbortSignal): Promise<void> {
    const { slug } = runner.app.manifest;
    const hostPort = await this.settings.portOf(runner.app.host);
    await new Promise<void>((reported) => {
      const report = (status: ContainerStatus): void => {
        this.#set(slug, status);
        reported();
      };
      void watchContainer({ runner, container, hostPort, report }, signal);
    });
  }

  #set(slug: string, status: ContainerStatus): void {
    if (JSON.stringify(status) === JSON.stringify(this.statuses.get(slug))) return;
    this.statuses.set(slug, status);
    this.changed.emit();
  }
}
