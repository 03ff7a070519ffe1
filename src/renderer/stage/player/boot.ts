// The stage for an imported wallpaper. It plays one, and the page is loaded again for the next.
import type { BundleOf } from '../../../shared/bundle';
import { within } from '../../../shared/deadline';
import type { StageSettings } from '../../../shared/frame-messages';
import { fileUrl } from '../../../shared/urls';
import { readSettings } from '../../frame/bundle-settings';
import { HostPage } from '../../frame/host-page';
import { onShellMessage, reportMilestone } from '../../frame/shell-link';
import { showClock } from '../clock';
import { PicturePlayer } from './picture';
import type { Player } from './player';
import './player.css';
import { ShaderPlayer } from './shader';
import { SlidesPlayer } from './slides';
import { VideoPlayer } from './video';
import { WebPlayer } from './web';

/** A page that is given no scene by then is there to show the still of one that has failed. */
const STILL_AFTER_MS = 500;

const FIRST_PAINT_LIMIT_MS = 500;

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);
const systemReducesMotion = matchMedia('(prefers-reduced-motion: reduce)');

export function boot(still: HTMLElement, showStill: () => unknown): void {
  const page = new HostPage();
  const stillTimer = setTimeout(showStill, STILL_AFTER_MS);
  let settings: StageSettings | undefined;
  let player: Player | undefined;

  function keepPace(): void {
    if (!settings || !player) return;
    const isStill = settings.reduceMotion || systemReducesMotion.matches;
    player.keep({ ...settings, isResting: settings.paused || isStill });
    if (isStill) reportMilestone('still', page.bundle);
  }

  async function play(scene: BundleOf<'scene'>): Promise<void> {
    if (page.bundle) {
      location.reload();
      return;
    }
    clearTimeout(stillTimer);
    page.bundle = scene;
    player = playerFor(scene, page);
    player.apply(readSettings(scene), []);
    keepPace();
    await player.start();
    still.remove();
    // The last wallpaper fades out on this word, and would fade to black.
    if (!document.hidden) await within(FIRST_PAINT_LIMIT_MS, nextFrame().then(nextFrame));
    reportMilestone('running', scene);
  }

  onShellMessage('launch', (scene) =>
    play(scene as BundleOf<'scene'>).catch((error: unknown) => page.fail(error)),
  );
  onShellMessage('settings', (latest) => {
    settings = latest;
    keepPace();
  });
  onShellMessage(
    'settingsChanged',
    ({ pressed }) => page.bundle && player?.apply(readSettings(page.bundle), pressed),
  );
  onShellMessage('pointer', (point) => player?.pointAt?.(point));
  onShellMessage('press', (press) => player?.press?.(press));
  onShellMessage('spectrum', (spectrum) => player?.hear?.(spectrum));
  onShellMessage('clock', showClock);
  onShellMessage('stop', () => {
    if (settings) player?.keep({ ...settings, isResting: true });
    player?.element.remove();
    player = undefined;
    reportMilestone('stopped', page.bundle);
  });
  systemReducesMotion.addEventListener('change', keepPace);
  addEventListener('resize', () => player && reportMilestone('resized', page.bundle));
  page.ready();
}

function playerFor(scene: BundleOf<'scene'>, page: HostPage): Player {
  const { imported, entry } = scene.manifest;
  const url = fileUrl(scene, entry);
  if (imported?.from === 'shader') return new ShaderPlayer(url);
  if (imported?.kind === 'web') return new WebPlayer(scene, url, page);
  if (imported?.kind === 'slideshow' || imported?.kind === 'timed') return new SlidesPlayer(scene);
  return imported?.kind === 'video' ? new VideoPlayer(url) : new PicturePlayer(url);
}
