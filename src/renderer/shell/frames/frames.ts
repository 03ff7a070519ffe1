import { signal } from '@preact/signals';
import type { FrameHealth } from '../../../shared/activity';
import type { Bundle } from '../../../shared/bundle';
import { Emitter, type Unsubscribe } from '../../../shared/emitter';
import type { MessageFromFrame } from '../../../shared/frame-messages';
import type { Bridge } from '../../../shared/ipc';
import type { Departure } from '../../../shared/leaving';
import { originOfHost } from '../../../shared/urls';
import type { Fault, Frame } from './frame';

const FAULTS: Record<FrameHealth, Fault | undefined> = {
  responsive: undefined,
  hang: { code: 'hang', message: 'It has stopped responding.' },
  crash: { code: 'crash', message: 'Its process crashed, or ran out of memory.' },
};

/** Every running frame. A message counts only if it comes from one's own window and origin. */
export class Frames {
  readonly all = signal<Frame[]>([]);
  /** A frame is listening, and is about to be given its bundle. */
  readonly ready = new Emitter<Frame>();
  readonly heard = new Emitter<{ frame: Frame; message: MessageFromFrame }>();
  /** Frames that have been given a fresh process, and have yet to be ready in it. */
  readonly #restarted = new WeakSet<Frame>();

  constructor(private readonly bridge: Bridge) {
    addEventListener('message', ({ source, origin, data }) => {
      const isSource = ({ element }: Frame): boolean =>
        element instanceof HTMLIFrameElement && element.contentWindow === source;
      const frame = this.all.peek().find(isSource);
      if (frame && origin === originOfHost(frame.host)) this.receive(frame, data);
    });
    bridge.on('frameHealth', ({ host, health }) => this.#setHealth(host, health));
  }

  add(frame: Frame): Unsubscribe {
    this.all.value = [...this.all.peek(), frame];
    return () => (this.all.value = this.all.peek().filter((other) => other !== frame));
  }

  of(slug: string): Frame | undefined {
    return this.all.value.find((frame) => frame.bundle.manifest.slug === slug);
  }

  async stop(slug: string): Promise<void> {
    const frame = this.of(slug);
    if (frame?.fault.peek()?.code !== 'hang') return frame?.stop();
    await this.#kill(frame);
  }

  async stopAll(): Promise<void> {
    await Promise.all(this.all.peek().map(({ bundle }) => this.stop(bundle.manifest.slug)));
  }

  /** Stops a bundle, unless it is an app with unsaved work and the user stays. It may be popped out. */
  async release(slug: string, departure: Departure): Promise<boolean> {
    const frame = this.of(slug);
    if (!(await this.mayGo(slug, departure))) return false;
    // An updated container may have a new frame by now, which must keep running.
    if (this.of(slug) === frame) await this.stop(slug);
    return true;
  }

  /** The first half of `release`, for a caller that has something to do before the wait. */
  async mayGo(slug: string, departure: Departure): Promise<boolean> {
    const frame = this.of(slug);
    const hasNoSay =
      frame && (frame.bundle.manifest.type !== 'app' || !frame.isLive || frame.isStopping);
    return hasNoSay ? true : this.bridge.release(slug, departure);
  }

  async reload(slug: string): Promise<void> {
    if (this.of(slug) && (await this.mayGo(slug, 'reload'))) await this.reloadUnasked(slug);
  }

  async reloadUnasked(slug: string): Promise<void> {
    await this.stop(slug);
    this.of(slug)?.reload();
  }

  announce(name: string, payload: unknown): void {
    for (const frame of this.all.peek()) frame.send('event', { name, payload });
  }

  /** Takes whatever a host page has sent. */
  receive(frame: Frame, data: unknown): void {
    const message = frame.limits.accept(data);
    if (!message) return;

    if (message.oddshell === 'ready') {
      this.#restarted.delete(frame);
      frame.state.value = 'starting';
      this.ready.emit(frame);
      frame.launch();
    } else if (message.oddshell === 'milestone') {
      const about = frame.bundleOf(message.revision);
      if (about.revision === frame.bundle.revision) frame.reached.emit(message.milestone);
      void this.bridge.reportMilestone(about.manifest.slug, message.milestone);
    } else if (message.oddshell === 'problem') {
      const { code, isFatal, revision } = message;
      this.#report(frame, frame.bundleOf(revision), { code, message: message.message }, isFatal);
    }
    this.heard.emit({ frame, message });
  }

  #setHealth(host: string, health: FrameHealth): void {
    const frame = this.all.peek().find((candidate) => candidate.host === host);
    if (!frame || frame.state.peek() === 'removed') return;
    const fault = FAULTS[health];
    // The bundle has not been launched yet, so the loop is in the run that it replaces.
    if (health === 'hang' && frame.state.peek() === 'loading' && !this.#restarted.has(frame)) {
      this.#restarted.add(frame);
      void this.#kill(frame).then(() => frame.reload());
    } else if (fault) this.#report(frame, frame.bundle, fault, true);
    else frame.fault.value = undefined;
  }

  async #kill(frame: Frame): Promise<void> {
    frame.state.value = 'removed';
    await this.bridge.killFrame(frame.host);
  }

  #report(frame: Frame, about: Bundle, fault: Fault, isFatal: boolean): void {
    void this.bridge.reportProblem({ slug: about.manifest.slug, ...fault, isFatal });
    if (!isFatal) return;
    // A scene that the user has already left must not take its successor with it.
    if (about.revision !== frame.bundle.revision) return frame.reload();
    frame.fault.value = fault;
    // A frame that hangs may yet come back, with the user's work still in it.
    if (fault.code !== 'hang') frame.state.value = 'removed';
  }
}
