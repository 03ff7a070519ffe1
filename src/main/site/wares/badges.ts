import { Emitter } from '../../../shared/emitter';
import type { BadgeCounts } from '../../../shared/site-ipc';
import type { StoredValues } from '../../bundle-data/stored-values';

/** No bundle's host name has a slash, so none can reach these as its own values. */
const OWNER = '/badges';
const LIFETIME_MS = 24 * 60 * 60 * 1000;

interface Badge {
  count: number;
  untilMs: number;
}

/** The counts on apps' icons, by slug. As in Bazaar, each lasts a day. */
export class Badges {
  readonly changed = new Emitter<BadgeCounts>();

  constructor(private readonly values: StoredValues) {}

  all(): BadgeCounts {
    const current = this.values.keys(OWNER).flatMap((slug) => {
      const { count, untilMs } = this.values.get(OWNER, slug) as Badge;
      return untilMs > Date.now() ? [[slug, count] as const] : [];
    });
    return Object.fromEntries(current);
  }

  set(slug: string, count: number): void {
    if (count === 0) this.values.delete(OWNER, slug);
    else this.values.set(OWNER, slug, { count, untilMs: Date.now() + LIFETIME_MS });
    this.changed.emit(this.all());
  }
}
