import * as PIXI from 'pixi.js';
import type { BundleOf } from '../../shared/bundle';
import type { Renderer } from '../../shared/preferences';
import { STAGE_HOST } from '../../shared/urls';
import { HostPage } from '../frame/host-page';
import { onShellMessage } from '../frame/shell-link';
import { noteSceneShares } from '../storage/scene-shares';
import { showClock } from './clock';
import { helpers } from './helpers';
import { Painter } from './painter';
import { SceneLoader } from './scene-loader';
import { Stage } from './stage';
import type { Still } from './still';
import { SceneEnvironment } from './environment';
import { followSettings } from './visibility';

export async function boot(renderer: Renderer, still: Still): Promise<void> {
  const painter = await Painter.create(renderer, still);
  const loader = new SceneLoader();
  const environment = new SceneEnvironment();
  const page: HostPage = new HostPage({
    __odd: { helpers, scenes: {} },
    odd: { sceneMap: loader.sceneMap },
    debug: { picture: () => painter.picture(), renderer: painter.app.renderer.name },
    desktop: { getWallpaperSurfaces: environment.getWallpaperSurfaces },
  });
  const stage: Stage = new Stage(painter, page, loader, environment);
  Object.assign(window, { PIXI });

  const hosts = new Map<string, string>();
  onShellMessage('launch', ({ revision, host }) => hosts.set(revision, host));
  if (location.host === STAGE_HOST) noteSceneShares((revision) => hosts.get(revision));

  onShellMessage('launch', (bundle) => stage.play(bundle as BundleOf<'scene'>));
  onShellMessage('stop', () => stage.stop());
  followSettings(page.events, (settings) => stage.configure(settings));
  onShellMessage('settingsChanged', () => stage.followSettings());
  onShellMessage('cue', (cue) => stage.cue(cue));
  onShellMessage('pointer', (point) => environment.pointAt(point));
  onShellMessage('windows', (windows) => environment.setWindows(windows));
  onShellMessage('audio', (levels) => (environment.audio = levels));
  onShellMessage('pretend', (overrides) => (environment.overrides = overrides));
  onShellMessage('clock', showClock);
  page.ready();
}
