import { signal } from '@preact/signals';
import type { Unsubscribe } from '../../../shared/emitter';
import { clamp } from '../../../shared/math';

const TONES = ['info', 'success', 'warning', 'error'] as const;
export type Tone = (typeof TONES)[number];

export interface Notice {
  text: string;
  /** A bundle's words always carry its name, so that they cannot pass for ours. */
  from?: string;
  /** The slug of the app in whose window it shows, and with which it goes. */
  app?: string;
  tone?: Tone;
  durationMs?: number;
  staysUntilDismissed?: boolean;
  topic?: string;
  /** If it comes to false, the user has backed out, and the notice returns. */
  action?: { label: string; run: () => unknown };
}

const DEFAULT_MS = 5000;
const MOST_OF_A_KIND = 3;

export function toneOf(asked: string | undefined): Tone {
  return TONES.find((tone) => tone === asked) ?? 'info';
}

export class Notices {
  readonly shown = signal<Notice[]>([]);

  /** What has been offered, by the slug of each open app. The desktop's own is under undefined. */
  readonly #offered = new Map<string | undefined, Set<string>>([[undefined, new Set()]]);

  /** Gives an app's notices a place, for as long as its window is open. */
  openFor(app: string): Unsubscribe {
    this.#offered.set(app, new Set());
    return () => {
      this.#offered.delete(app);
      this.shown.value = this.shown.peek().filter((notice) => notice.app !== app);
    };
  }

  /** A bundle may ask on every frame, so an offer is made once: for an app, once each time it is opened. */
  offer(topic: string, notice: Notice): void {
    const offered = this.#offered.get(notice.app);
    if (!offered || offered.has(topic)) return;
    offered.add(topic);
    this.show({ ...notice, topic });
  }

  /** Takes an offer back, so that it can be made again. */
  withdraw(topic: string): void {
    for (const offered of this.#offered.values()) offered.delete(topic);
    this.shown.value = this.shown.peek().filter((notice) => notice.topic !== topic);
  }

  show(notice: Notice): Unsubscribe {
    const { app, from, text, durationMs = DEFAULT_MS, staysUntilDismissed } = notice;
    if (!this.#offered.has(app)) return () => undefined;
    const others = this.shown.peek().filter((old) => old.from !== from || old.text !== text);
    // A flood of toasts pushes out older toasts, but not a notice that waits for an answer.
    const alike = others.filter(
      (old) => old.app === app && !old.staysUntilDismissed === !staysUntilDismissed,
    );
    const pushedOut = alike.length >= MOST_OF_A_KIND ? alike[0] : undefined;
    this.shown.value = [...others.filter((old) => old !== pushedOut), notice];

    const dismiss = (): void => this.dismiss(notice);
    if (!staysUntilDismissed) setTimeout(dismiss, clamp(durationMs, 1000, 30_000));
    return dismiss;
  }

  dismiss(notice: Notice): void {
    this.shown.value = this.shown.peek().filter((other) => other !== notice);
  }
}
