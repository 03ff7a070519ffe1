import { signal } from '@preact/signals';
import { noticeAbout } from '../../../shared/bundle';
import type { BadgeCounts } from '../../../shared/site-ipc';
import { isHostAllowed } from '../../../shared/ware';
import type { Services } from '../services';
import { startUsing } from '../uses';

/** The slug of Bazaar's own page, which does there what the Shop does here. */
const MANAGE_PAGE = 'manage';

export const badges = signal<BadgeCounts>({});

/** Carries what one app says to another, and keeps the counts on their icons. */
export function relayWares(services: Services): void {
  const { bridge, frames, model, notices, shop } = services;
  const awaitedRoutes = new Map<string, string>();

  function navigate(slug: string, route: string | undefined): void {
    const app = model.usable(slug, 'app');
    if (!app) return slug === MANAGE_PAGE ? shop.open() : undefined;
    const frame = frames.of(slug);
    if (route !== undefined && frame?.state.peek() === 'running') frame.send('route', route);
    else if (route !== undefined) awaitedRoutes.set(slug, route);
    startUsing(services, app);
  }

  frames.heard.on(({ frame, message }) => {
    const { manifest, internet } = frame.bundle;
    const { slug } = manifest;
    if (message.oddshell === 'navigate') navigate(message.slug, message.route);
    // The prefix is how a listener knows who is speaking.
    if (message.oddshell === 'wareEvent' && message.event.startsWith(`${slug}:`)) {
      const { event, data } = message;
      const others = frames.all
        .peek()
        .filter((other) => other !== frame && other.bundle.manifest.type === 'app');
      for (const other of others) other.send('wareEvent', { event, data });
    }
    if (message.oddshell === 'milestone' && message.milestone === 'running') {
      const route = awaitedRoutes.get(slug);
      awaitedRoutes.delete(slug);
      if (route !== undefined) frame.send('route', route);
    }
    if (message.oddshell === 'blocked' && internet && !isHostAllowed(manifest, message.address)) {
      const text = `It tried to reach ${message.address}, which is not among the sites that it declared.`;
      notices.show({ ...noticeAbout(frame.bundle), text, tone: 'warning' });
    }
  });

  bridge.on('badges', (latest) => (badges.value = latest));
  void bridge.badges().then((stored) => (badges.value = stored));
}
