import { randomUUID } from 'node:crypto';
import type { WebContents } from 'electron';
import { mayShowDialogs, noticeAbout, type Bundle } from '../../shared/bundle';
import type { Answer, Dialog, Question } from '../../shared/dialog';
import { MessageLimits } from '../../shared/message-limits';
import type { ShellLink } from './shell-link';

/** Electron does not say which frame opened a window, so in a page with several this is all we know. */
const UNKNOWN_ASKER = 'A widget or a scene';

interface Pending {
  asker: string;
  /** Where it is shown. */
  page: WebContents;
  settle: (answer: Answer | undefined) => void;
}

/** Asks the user, in the shell, where no bundle can see or fake the answer. */
export class Questions {
  readonly #pending = new Map<string, Pending>();
  readonly #refusals = new MessageLimits();

  constructor(
    private readonly shell: ShellLink,
    /** The page in which a bundle is running. */
    private readonly pageOf: (host: string) => WebContents | undefined,
  ) {
    shell.pageLost.on((page) => {
      for (const [id, pending] of this.#pending)
        if (pending.page === page) this.answer(id, undefined);
    });
  }

  /**
   * Each asker gets one question at a time, so that none can bury the screen in them. It gives nothing
   * if the user never answered.
   */
  ask(asker: string, question: Question, page = this.#pageFor(asker)): Promise<Answer | undefined> {
    if (!page || this.isWaitingOn(asker)) return Promise.resolve(undefined);
    return new Promise((settle) => {
      const id = randomUUID();
      this.#pending.set(id, { asker, page, settle });
      if (!this.shell.sendTo(page, 'question', { ...question, id })) this.answer(id, undefined);
    });
  }

  async confirm(asker: string, question: Omit<Question, 'kind'>): Promise<boolean | undefined> {
    const answer = await this.ask(asker, { ...question, kind: 'confirm' });
    return answer === undefined ? undefined : answer !== null;
  }

  /** One at a time among all bundles. Its asker is not kept waiting, so the watchdog does not excuse it. */
  async confirmLink(bundle: Bundle | undefined, url: string): Promise<boolean> {
    const question: Question = {
      kind: 'confirm',
      title: `${bundle?.manifest.name ?? UNKNOWN_ASKER} asks: Open this link outside Oddshell?`,
      message: url,
      acceptLabel: 'Open link',
    };
    return typeof (await this.ask('links', question, this.#pageFor(bundle?.host))) === 'string';
  }

  async showDialog({ manifest, trust, host }: Bundle, dialog: Dialog): Promise<Answer> {
    if (mayShowDialogs(trust))
      return (await this.ask(host, { ...dialog, title: `${manifest.name} says` })) ?? null;
    this.shell.sendIfOpen('dialogBlocked', { slug: manifest.slug });
    return null;
  }

  /** Says that a bundle was refused something that cannot be allowed. */
  tellOfRefusal(bundle: Bundle | undefined, what: string): void {
    if (!this.#refusals.allows(bundle?.host ?? '')) return;
    const text = `${bundle ? 'It' : UNKNOWN_ASKER} tried to ${what}, which Oddshell does not allow.`;
    this.shell.sendTo(this.#pageFor(bundle?.host), 'notice', {
      ...(bundle && noticeAbout(bundle)),
      text,
    });
  }

  /** Says something of ours in an app's window while that is open, and else where the user is looking. */
  tell(app: Bundle | undefined, text: string): void {
    const page = app && this.pageOf(app.host);
    if (!this.shell.sendTo(page, 'notice', { app: app?.manifest.slug, text }))
      this.shell.sendToFocused('notice', { text });
  }

  isWaitingOn(asker: string): boolean {
    return [...this.#pending.values()].some((pending) => pending.asker === asker);
  }

  /** Takes an asker's question off the screen, unanswered. */
  withdraw(asker: string): void {
    for (const [id, pending] of this.#pending) {
      if (pending.asker !== asker) continue;
      this.shell.sendTo(pending.page, 'questionWithdrawn', { id });
      this.answer(id, undefined);
    }
  }

  answer(id: string, answer: Answer | undefined): void {
    this.#pending.get(id)?.settle(answer);
    this.#pending.delete(id);
  }

  /** Never another bundle's own window, where the question would pass for that bundle's. */
  #pageFor(host: string | undefined): WebContents | undefined {
    return (host === undefined ? undefined : this.pageOf(host)) ?? this.shell.page('front');
  }
}
