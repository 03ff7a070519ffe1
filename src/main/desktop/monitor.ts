import type { Milestone, Problem } from '../../shared/activity';
import { Emitter } from '../../shared/emitter';

/** Where news of running bundles gathers, from the shell and from the protocol handler. */
export class Monitor {
  readonly milestones = new Emitter<{ slug: string; milestone: Milestone }>();
  readonly problems = new Emitter<Problem>();
  readonly #heardFrom = new Set<string>();

  constructor() {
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
}
