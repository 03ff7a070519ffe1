import { noticeAbout } from '../../../shared/bundle';
import { offerCures, offerInternet } from '../notices/access-offers';
import { toneOf } from '../notices/notices';
import type { Services } from '../services';
import { finishSwitching, runShortcut } from '../shortcuts';
import { startUsing, USES } from '../uses';

/** Does what bundles ask of the desktop. */
export function answerFrames(services: Services): void {
  const { bridge, frames, model, notices, installs, shop, overlays } = services;
  bridge.on(
    'blocked',
    ({ slug, address }) => frames.of(slug) && offerInternet(services, slug, address),
  );
  bridge.on('appInput', ({ host, input }) => {
    if (input === 'typed' || input === 'escape') return;
    const frame = frames.all.peek().find((candidate) => candidate.host === host);
    if (input !== 'pressed' && input !== 'controlReleased') runShortcut(services, input);
    else if (frame) frames.receive(frame, { oddshell: input });
  });

  frames.heard.on(({ frame, message }) => {
    const { slug, type } = frame.bundle.manifest;
    switch (message.oddshell) {
      case 'toast': {
        const { text, tone, durationMs } = message;
        return void notices.show({
          ...noticeAbout(frame.bundle),
          text,
          tone: toneOf(tone),
          durationMs,
        });
      }
      case 'blocked':
        return offerInternet(services, slug, message.address);
      case 'problem':
        return offerCures(services, slug, message.message);
      case 'shortcut':
        // Only a frame with the focus can have heard a key.
        if (document.activeElement === frame.element) runShortcut(services, message.name);
        return;
      case 'controlReleased':
        return finishSwitching(services);
      case 'pressed':
        overlays.menu.value = null;
        return frame.pressed.emit();
      case 'files':
        return void installs.offer(message.files, { isRelayed: true });
      case 'close':
        return USES[type].stop(services, slug);
      case 'run':
        return startUsing(services, model.find(message.slug));
      case 'openShop':
        return shop.open();
    }
  });
}
