import { signal, type Signal } from '@preact/signals';
import type { Bridge } from '../../../shared/ipc';
import type { UpdateStatus } from '../../../shared/update-ipc';
import type { Notices } from '../notices/notices';

const TOPIC = 'new version';

/** The shell's copy of how far an update of Oddshell has come. */
export class UpdateState {
  readonly status: Signal<UpdateStatus>;
  readonly isShown = signal(false);

  constructor(
    bridge: Bridge,
    private readonly notices: Notices,
    first: UpdateStatus,
  ) {
    this.status = signal(first);
    bridge.on('showUpdates', () => this.show());
    bridge.on('updateFound', ({ version }) =>
      this.#offer(`Oddshell ${version} is available.`, 'See what is new'),
    );
    bridge.on('updateStatus', (status) => (this.status.value = status));
  }

  get hasUpdater(): boolean {
    return this.status.value.stage !== 'noUpdater';
  }

  show(): void {
    this.notices.withdraw(TOPIC);
    this.isShown.value = true;
  }

  /** Says how it ended, if the user has closed the sheet in the meantime. */
  async follow(step: Promise<void>): Promise<void> {
    await step;
    const status = this.status.value;
    if ('problem' in status && status.problem) this.#offer(status.problem, 'Show');
    else if (status.stage === 'ready') this.#offer('The update is ready to install.', 'Show');
  }

  #offer(text: string, label: string): void {
    if (this.isShown.value) return;
    const action = { label, run: () => this.show() };
    this.notices.show({ text, topic: TOPIC, staysUntilDismissed: true, action });
  }
}
