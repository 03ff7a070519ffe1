import * as v from 'valibot';
import { frameMessageSchema, type MessageFromFrame } from './frame-messages';
import { RateLimit } from './rate-limit';

const MESSAGES_A_SECOND = 30;
const POINTER_MOVES_A_SECOND = 250;

/** What one host page may send, whether the shell or the main process is listening. */
export class MessageLimits {
  readonly #limits = new Map<string, RateLimit>();

  /** Nothing if the data is not a message, or is one too many. */
  accept(data: unknown): MessageFromFrame | undefined {
    const parsed = v.safeParse(frameMessageSchema, data);
    return parsed.success && this.allows(kindOf(parsed.output)) ? parsed.output : undefined;
  }

  /** Each kind has its own allowance, so that a flood of toasts cannot crowd out an error. */
  allows(kind: string): boolean {
    const perSecond = kind === 'pointer' ? POINTER_MOVES_A_SECOND : MESSAGES_A_SECOND;
    const limit = this.#limits.get(kind) ?? new RateLimit(perSecond);
    this.#limits.set(kind, limit);
    return limit.allows();
  }
}

function kindOf(message: MessageFromFrame): string {
  if (message.oddshell === 'milestone') return message.milestone;
  return message.oddshell === 'problem' && message.isFatal ? 'failure' : message.oddshell;
}
