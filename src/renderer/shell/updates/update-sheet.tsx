import type { JSX } from 'preact';
import { formatBytes } from '../../../shared/format';
import type { Progress, UpdateStatus } from '../../../shared/update-ipc';
import { useServices, type Services } from '../services';
import { Button } from '../ui/button';
import { Sheet } from '../ui/sheet';
import { headlineOf } from './wording';
import './update-sheet.css';

export function UpdateSheet(): JSX.Element | null {
  const services = useServices();
  const { updates, bridge } = services;
  if (!updates.isShown.value) return null;
  const status = updates.status.value;
  const close = (): void => void (updates.isShown.value = false);
  const next = nextStep(services, status);
  const notes = 'release' in status && status.release.notes;
  const actions = (
    <>
      {status.stage === 'downloading' && (
        <Button onClick={() => void bridge.cancelUpdate()}>Stop download</Button>
      )}
      {/* It keeps the keyboard, so that a stray Enter never restarts Oddshell. */}
      <Button autofocus onClick={close}>
        {next && 'release' in status ? 'Later' : 'Close'}
      </Button>
      {next && (
        <Button key={next.label} kind="primary" onClick={() => void next.run()}>
          {next.label}
        </Button>
      )}
    </>
  );
  return (
    <Sheet title={headlineOf(status)} actions={actions} onCancel={close}>
      <p class="soft">You have version {status.version}.</p>
      {notes && (
        <section class="update-notes" aria-label="What is new" tabIndex={0}>
          <h3>What is new</h3>
          {notes}
        </section>
      )}
      {status.stage === 'downloading' && <Download progress={status.progress} />}
      <p class="update-advice" role="status">
        {adviceOf(status)}
      </p>
      {'problem' in status && status.problem && (
        <p class="update-problem" role="alert">
          {status.problem}
        </p>
      )}
    </Sheet>
  );
}

function Download({ progress }: { progress?: Progress }): JSX.Element {
  return (
    <label class="update-progress soft">
      <progress value={progress?.receivedBytes ?? 0} max={progress?.totalBytes} />
      {progress
        ? `${formatBytes(progress.receivedBytes)} of ${formatBytes(progress.totalBytes)}`
        : 'Starting…'}
    </label>
  );
}

function nextStep(
  { bridge, updates }: Services,
  { stage }: UpdateStatus,
): { label: string; run: () => Promise<void> } | undefined {
  if (stage === 'failed') return { label: 'Try again', run: () => bridge.help('updates') };
  if (stage === 'byHand')
    return { label: 'Open the download page', run: () => bridge.openReleasePage() };
  if (stage === 'available')
    return { label: 'Download', run: () => updates.follow(bridge.downloadUpdate()) };
  if (stage === 'ready')
    return { label: 'Install and restart', run: () => updates.follow(bridge.installUpdate()) };
  return undefined;
}

function adviceOf(status: UpdateStatus): string | undefined {
  if ('advice' in status) return status.advice;
  if (status.stage === 'upToDate' && status.olderOffer)
    return `The release on offer is ${status.olderOffer}, which is older, so it will not be installed.`;
  if (status.stage === 'ready' && !status.problem)
    return 'The download has been verified. Your wallpaper, widgets and data stay as they are.';
  if (status.stage === 'installing') return 'Your system may ask for your password.';
  return undefined;
}
