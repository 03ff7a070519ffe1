// A host page's only line to the outside.
import type { Milestone, ProblemCode } from '../../shared/activity';
import type { Bundle } from '../../shared/bundle';
import type {
  MessageFromFrame,
  MessagesToFrame,
  MessageToFrame,
} from '../../shared/frame-messages';

export function tellShell(message: MessageFromFrame): void {
  parent.postMessage(message, '*');
}

export function onShellMessage<Type extends keyof MessagesToFrame>(
  type: Type,
  listener: (body: MessagesToFrame[Type]) => unknown,
): void {
  addEventListener('message', ({ source, data }: MessageEvent<Partial<MessageToFrame> | null>) => {
    if (source !== parent || data?.oddshell !== type || !('body' in data)) return;
    listener(data.body as MessagesToFrame[Type]);
  });
}

export function reportMilestone(milestone: Milestone, about?: Bundle): void {
  tellShell({ oddshell: 'milestone', milestone, revision: about?.revision });
}

export function reportFailure(code: ProblemCode, message: string, about?: Bundle): void {
  tellShell({ oddshell: 'problem', code, message, isFatal: true, revision: about?.revision });
}

/** For `toast` calls, whose arguments are whatever the bundle passed. */
export function showToast(text: unknown, tone: unknown, durationMs: unknown): void {
  tellShell({
    oddshell: 'toast',
    text: String(text),
    tone: typeof tone === 'string' ? tone : undefined,
    durationMs: Number.isFinite(durationMs) ? Number(durationMs) : undefined,
  });
}
