import type { EventName, ShellEvents } from '../../shared/ipc';

/** Of each kind. A bundle can cause passing notices without end, as with refused downloads. */
const MOST_NOTICES = 20;

type Event = [name: EventName, payload: unknown];

/** News that waits for the shell's window, which may stay closed for weeks. */
export class HeldBack {
  #events: Event[] = [];

  add(...event: Event): void {
    this.#events.push(event);
    const kind = kindOfNotice(event);
    if (!kind) return;
    const earlier = this.#events.filter((other) => other !== event && kindOfNotice(other) === kind);
    const repeated = earlier.find((other) => JSON.stringify(other) === JSON.stringify(event));
    const dropped = repeated ?? earlier.at(-MOST_NOTICES);
    this.#events = this.#events.filter((other) => other !== dropped);
  }

  takeAll(): Event[] {
    return this.#events.splice(0);
  }
}

/** Every other event follows from something that the user did, and opens the window. */
function kindOfNotice([name, payload]: Event): 'lasting' | 'passing' | undefined {
  if (name !== 'notice') return undefined;
  return (payload as ShellEvents['notice']).staysUntilDismissed ? 'lasting' : 'passing';
}
