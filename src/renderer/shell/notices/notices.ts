import { signal } from '@preact/signals';
import type { Unsubscribe } from '../../../shared/emitter';
import { clamp } from '../../../shared/math';

const TONES = ['info', 'success', 'warning', 'error'] as const;
export type Tone = (typeof TONES)[number];

export interface Notice {
  text: string;
  /** A bundle's words always carry its name, so that they cannot pass for ours. */
  from?: string;
  tone?: Tone;
  durationMs?: number;
  staysUntilDismissed?: boolean;
  action?: { label: string; run: () => void };
}

const DEFAULT_MS = 5000;
const MOST_OF_A_KIND = 3;

export function toneOf(asked: string | undefined): Tone {
  return TONES.find((tone) => tone === asked) ?? 'info';
}

export class Notices {
  readonly shown = signal<Notice[]>([]);

  show(notice: Notice): Unsubscribe {
    const { from, text, durationMs = DEFAULT_MS, staysUntilDismissed } = notice;
    const others = this.shown.peek().filter((old) => old.from !== from || old.text !== text);
    // A flood of toasts pushes out older toasts, but not a notice that waits for an answer.
    const alike = others.filter((old) => !old.staysUntilDismissed === !staysUntilDismissed);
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
