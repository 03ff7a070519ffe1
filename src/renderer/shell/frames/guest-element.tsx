// The one place that knows Electron's <webview>, in which an app's host page is a page of its own.
import { h, type JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { messageOf } from '../../../shared/errors';
import { DROPPED_CHANNEL, RELAY_CHANNEL } from '../../../shared/relay';
import { hostPageUrl } from '../../../shared/urls';
import { offerCures } from '../notices/access-offers';
import { useServices, type Services } from '../services';
import type { Frame } from './frame';

interface Guest extends HTMLElement {
  send(channel: string, message: unknown): Promise<void>;
  reload(): void;
}

export function GuestElement({ frame }: { frame: Frame }): JSX.Element | null {
  const services = useServices();
  const { slug, name } = frame.bundle.manifest;
  const [partition, setPartition] = useState<string>();
  const [ref] = useState(() => (guest: HTMLElement | null) => {
    if (guest) connect(guest as Guest, frame, services);
  });

  useLayoutEffect(() => {
    services.bridge.prepareApp(slug).then(setPartition, (error: unknown) => {
      frame.fault.value = { code: 'never_mounted', message: messageOf(error) };
    });
  }, []);

  if (partition === undefined || frame.state.value === 'removed') return null;
  return h('webview', {
    ref,
    class: 'frame',
    title: name,
    'data-host': frame.host,
    'data-state': frame.state.value,
    partition,
    allowpopups: true,
    src: hostPageUrl(frame.bundle),
  });
}

function connect(guest: Guest, frame: Frame, services: Services): void {
  const { frames, bridge } = services;
  frame.attach({
    element: guest,
    post: (message) => void guest.send(RELAY_CHANNEL, message).catch(() => undefined),
    reload: () => guest.reload(),
  });
  guest.addEventListener('focus', () => frame.send('focus', null));
  // Electron enlarges only the window. A popover gets above all else without moving, which would reload it.
  guest.addEventListener('enter-html-full-screen', () => {
    guest.popover = 'manual';
    guest.showPopover();
  });
  guest.addEventListener('leave-html-full-screen', () => (guest.popover = null));
  guest.addEventListener('ipc-message', (event) => {
    const { channel, args } = event as Event & { channel: string; args: [unknown] };
    if (channel === RELAY_CHANNEL) frames.receive(frame, args[0]);
    if (channel !== DROPPED_CHANNEL || !frame.limits.allows(channel)) return;
    for (const path of args[0] as string[]) if (path) void bridge.offerPath(path);
  });
  // An app often catches such an error, and only logs it.
  guest.addEventListener('console-message', (event) =>
    offerCures(
      services,
      frame.bundle.manifest.slug,
      (event as Event & { message: string }).message,
    ),
  );
}
