import * as PIXI from 'pixi.js';
import type { BundleOf } from '../../shared/bundle';
import { HostPage } from '../frame/host-page';
import { onShellMessage } from '../frame/shell-link';
import { helpers } from './helpers';
import { createApplication } from './pixi-app';
import { SceneLoader } from './scene-loader';
import { Stage } from './stage';
import { Surroundings } from './surroundings';

// Not awaited at the top level: Pixi's own lazy chunks import this module.
void createApplication().then((app) => {
  const loader = new SceneLoader();
  const surroundings = new Surroundings();
  const page: HostPage = new HostPage({
    __odd: { helpers, scenes: {} },
    odd: { sceneMap: loader.sceneMap },
    debug: { picture: () => stage.picture() },
    desktop: { getWallpaperSurfaces: surroundings.getWallpaperSurfaces },
  });
  const stage: Stage = new Stage(app, page, loader, surroundings);
  Object.assign(window, { PIXI });

  onShellMessage('launch', (bundle) => stage.play(bundle as BundleOf<'scene'>));
  onShellMessage('stop', () => stage.stop());
  onShellMessage('settings', (settings) => stage.configure(settings));
  onShellMessage('cue', (cue) => stage.cue(cue));
  onShellMessage('pointer', (point) => surroundings.pointAt(point));
  onShellMessage('windows', (windows) => surroundings.setWindows(windows));
  onShellMessage('audio', (levels) => (surroundings.audio = levels));
  page.ready();
});
