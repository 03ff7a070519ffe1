import { useSignal } from '@preact/signals';
import { Play, RefreshCw, RotateCw, ScrollText, Square } from 'lucide-preact';
import type { JSX } from 'preact';
import {
  describeFolder,
  describeScopes,
  type ContainerApp,
  type ContainerStatus,
} from '../../../shared/container';
import type { ContainerAction } from '../../../shared/container-ipc';
import { messageOf } from '../../../shared/errors';
import type { ContainerManifest } from '../../../shared/manifest';
import { useServices } from '../services';
import { Button, IconButton } from '../ui/button';
import { ContainerLog } from './container-log';

export const STATE_LABELS: Record<ContainerStatus['state'], string> = {
  stopped: 'Stopped',
  starting: 'Starting',
  healthy: 'Healthy',
  unhealthy: 'Unhealthy',
};

/** The part of an app's details in the Shop that only a container has. */
export function ContainerDetails({ app }: { app: ContainerApp }): JSX.Element {
  const { container } = app.manifest;
  return (
    <>
      <div class="settings-group" role="group" aria-label="Container">
        <Controls app={app} />
        <Origin manifest={app.manifest} />
      </div>
      {container.scopes.length > 0 && <p class="soft">{describeScopes(container)}</p>}
    </>
  );
}

/** For the install sheet. */
export function ContainerWishes({
  manifest: { container },
}: {
  manifest: ContainerManifest;
}): JSX.Element {
  return (
    <>
      {container.folders.map((folder) => (
        <p key={folder.container}>
          It asks to {describeFolder(folder)}. You decide that in its details.
        </p>
      ))}
      {container.scopes.length > 0 && <p class="soft">{describeScopes(container)}</p>}
    </>
  );
}

function Controls({ app }: { app: ContainerApp }): JSX.Element {
  const { bridge, model } = useServices();
  const { slug } = app.manifest;
  const { state, fault } = model.containerStatus(slug);
  const showsLog = useSignal(false);
  const act = (action: ContainerAction) => (): void => void bridge.controlContainer(slug, action);
  return (
    <>
      <div class="settings-row">
        <span class="grow">
          <span class="container-state" data-state={state}>
            {STATE_LABELS[state]}
          </span>
          {fault && <small class="soft">{fault.message}</small>}
        </span>
        <span class="row">
          <IconButton
            icon={ScrollText}
            label="Show log"
            onClick={() => (showsLog.value = !showsLog.value)}
          />
          {state === 'stopped' ? (
            <Button icon={Play} disabled={!app.enabled} onClick={act('start')}>
              Start
            </Button>
          ) : (
            <>
              <Button icon={RotateCw} onClick={act('restart')}>
                Restart
              </Button>
              <Button icon={Square} onClick={act('stop')}>
                Stop
              </Button>
            </>
          )}
        </span>
      </div>
      {showsLog.value && <ContainerLog slug={slug} />}
    </>
  );
}

function Origin({ manifest: { slug, container } }: { manifest: ContainerManifest }): JSX.Element {
  const { bridge } = useServices();
  const answer = useSignal('');
  function check(): void {
    answer.value = 'Checking…';
    bridge.offerImageUpdate(slug).then(
      (isNewer) => (answer.value = isNewer ? '' : 'It is up to date.'),
      (error: unknown) => (answer.value = messageOf(error)),
    );
  }
  return (
    <div class="settings-row">
      <span class="grow">
        Image
        <small class="soft one-line" title={container.origin.name}>
          {container.origin.name}
        </small>
        <small role="status">{answer}</small>
      </span>
      {container.origin.kind !== 'archive' && (
        <Button icon={RefreshCw} onClick={check}>
          Check for update
        </Button>
      )}
    </div>
  );
}
