import type { MissingFeature, LoggedProblem, Milestone, Problem } from '../../shared/activity';
import { Emitter } from '../../shared/emitter';
import type { Library } from '../library/library';

const LOG_LENGTH = 200;
/** A bundle may throw on every frame. */
const ANNOUNCE_INTERVAL_MS = 250;

/** Where news of running bundles gathers, from the shell and from the protocol handler. */
export class Monitor {
  readonly milestones = new Emitter<{ slug: string; milestone: Milestone }>();
  readonly problems = new Emitter<Problem>();
  readonly missingFeatures = new Emitter<MissingFeature>();
  readonly logChanged = new Emitter<LoggedProblem[]>();
  /** The latest first. A repeat is counted, not listed again. */
  log: LoggedProblem[] = [];
  readonly #heardFrom = new Set<string>();
  #announcing?: NodeJS.Timeout;

  constructor(private readonly library: Library) {
    this.problems.on((problem) => this.#record(problem));
    this.milestones.on(({ slug }) => this.#heardFrom.add(slug));
    this.problems.on(({ slug }) => this.#heardFrom.add(slug));
  }

  async reached(slug: string, milestone: Milestone): Promise<void> {
    await this.milestones.next((news) => news.slug === slug && news.milestone === milestone);
  }

  /** Resolves once a bundle has started, or has failed to. */
  async settled(slug: string): Promise<void> {
    if (this.#heardFrom.has(slug)) return;
    const isIts = (news: { slug: string }): boolean => news.slug === slug;
    await Promise.race([this.milestones.next(isIts), this.problems.next(isIts)]);
  }

  clearLog(): void {
    this.log = [];
    this.logChanged.emit(this.log);
  }

  #record(problem: Problem): void {
    const { slug, message } = problem;
    const bundle = this.library.bundles.find(({ manifest }) => manifest.slug === slug);
    const earlier = this.log.find((logged) => logged.slug === slug && logged.message === message);
    const source = `${bundle?.manifest.type ?? 'app'}.${slug}`;
    const entry = {
      ...problem,
      source,
      at: new Date().toISOString(),
      count: (earlier?.count ?? 0) + 1,
    };
    this.log = [entry, ...this.log.filter((logged) => logged !== earlier)].slice(0, LOG_LENGTH);
    if (this.#announcing) return;
    this.#announcing = setTimeout(() => {
      this.#announcing = undefined;
      this.logChanged.emit(this.log);
    }, ANNOUNCE_INTERVAL_MS);
  }
}
