import {
  CirclePause,
  LoaderCircle,
  Play,
  RotateCw,
  TriangleAlert,
  type LucideIcon,
} from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { describeFolder, type ContainerApp, type ContainerStatus } from '../../../shared/container';
import { useServices, type Services } from '../services';
import { Button } from '../ui/button';
import { ContainerLog } from './container-log';

const PANELS: Record<Exclude<ContainerStatus['state'], 'healthy'>, [LucideIcon, string]> = {
  stopped: [CirclePause, 'is stopped'],
  starting: [LoaderCircle, 'is starting…'],
  unhealthy: [TriangleAlert, 'is not healthy'],
};

interface ContainerWindowProps {
  app: ContainerApp;
  onClose: () => void;
  /** Its frame, which is put in once its server is ready. */
  children: ComponentChildren;
}

export function ContainerWindow({ app, onClose, children }: ContainerWindowProps): JSX.Element {
  const services = useServices();
  const { slug } = app.manifest;
  const status = services.model.containerStatus(slug);
  // A server that falters may recover, so the page stays, with the user's work in it, until it exits.
  const hasPage = useRef(false);
  hasPage.current =
    status.state === 'healthy' ||
    (hasPage.current && status.state === 'unhealthy' && status.url !== null);

  useEffect(() => {
    void services.bridge.controlContainer(slug, 'start');
    void tellOfFolders(services, app);
  }, []);

  return (
    <div class="frame-holder">
      {hasPage.current && children}
      {/* A press inside another origin's page is not heard, and would leave its window behind. */}
      <div key="cover" class="container-cover" />
      {status.state !== 'healthy' && (
        <StatusPanel app={app} status={status} state={status.state} onClose={onClose} />
      )}
    </div>
  );
}

function StatusPanel(props: {
  app: ContainerApp;
  status: ContainerStatus;
  state: keyof typeof PANELS;
  onClose: () => void;
}): JSX.Element {
  const { app, status, state, onClose } = props;
  const { bridge } = useServices();
  const { slug, name, container } = app.manifest;
  const [Icon, verdict] = PANELS[state];
  return (
    <div
      class="frame-fault container-panel"
      role={state === 'unhealthy' ? 'alert' : 'status'}
      data-state={state}
    >
      <Icon size={22} />
      <strong>
        {name} {verdict}
      </strong>
      {state === 'starting' && (
        <Progress limitMs={container.startTimeoutMs} path={container.health.path} />
      )}
      {status.fault && <p class="soft">{status.fault.message}</p>}
      {status.fault && status.url && <p class="soft">It will show here if it recovers.</p>}
      {(status.url !== null || status.fault?.code === 'container_exited') && (
        <ContainerLog slug={slug} />
      )}
      <div class="row">
        {state !== 'starting' && (
          <Button
            icon={state === 'stopped' ? Play : RotateCw}
            onClick={() => void bridge.controlContainer(slug, 'restart')}
          >
            {state === 'stopped' ? 'Start' : 'Restart'}
          </Button>
        )}
        <Button onClick={onClose}>Close</Button>
      </div>
    </div>
  );
}

function Progress({ limitMs, path }: { limitMs: number; path: string }): JSX.Element {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setSeconds((before) => before + 1), 1000);
    return () => clearInterval(timer);
  }, []);
  return (
    <p class="soft" aria-live="off">
      Waiting for {path} to answer: {seconds} of {Math.ceil(limitMs / 1000)} seconds.
    </p>
  );
}

async function tellOfFolders(
  { bridge, notices, shop }: Services,
  { manifest }: ContainerApp,
): Promise<void> {
  if (manifest.container.folders.length === 0) return;
  const withheld = (await bridge.grantsOf(manifest.slug)).folders.find(
    ({ isAllowed }) => !isAllowed,
  );
  if (!withheld) return;
  notices.show({
    from: manifest.name,
    app: manifest.slug,
    text: `It asks to ${describeFolder(withheld)}, and is running without that folder.`,
    tone: 'warning',
    staysUntilDismissed: true,
    action: { label: 'Review', run: () => shop.inspect(manifest.slug) },
  });
}
