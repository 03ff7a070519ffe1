import { CodedError } from '../../../shared/errors';
import type { Renderer } from '../../../shared/preferences';
import { DesktopClient } from '../../control/socket';
import { PreferenceStore } from '../../preferences/preference-store';
import { withDesktop } from '../../electron-runtime/desktop-process';
import { anyDisplay } from '../../electron-runtime/display';
import { inScratchFolder } from '../../system/scratch-folder';
import type { Check, Installation } from './finding';

type RealRenderer = Exclude<Renderer, 'auto'>;

const NAMES: Record<RealRenderer, string> = { webgl: 'WebGL', canvas: 'Canvas' };
const CURES_WITHOUT_GPU: Record<RealRenderer, string> = {
  webgl: 'WebGL is slow without a GPU. Use it only for scenes that need it.',
  canvas: 'Scenes are drawn by the processor. If this computer has a GPU, install its driver.',
};

export const checkRenderer: Check = async (installation) => {
  const setting = new PreferenceStore(installation.home).current.renderer;
  const running = new DesktopClient(installation.home);
  const inUse = (await running.isRunning()) ? await running.send('renderer') : null;
  const automatic = await tryNewDesktop(installation);
  const renderer = inUse ?? (setting === 'auto' ? automatic : setting);
  const hasGpu = automatic === 'webgl';
  return {
    facts: { renderer, setting, hasGpu },
    found: `${NAMES[renderer]}, with ${hasGpu ? 'a' : 'no'} GPU (the setting is "${setting}")`,
    cure: hasGpu ? undefined : CURES_WITHOUT_GPU[renderer],
  };
};

/** A new data folder starts with a scene, and with no choice of the user's. */
async function tryNewDesktop({ packageRoot, runtime }: Installation): Promise<RealRenderer> {
  const launch = { packageRoot, electron: (await runtime()).executable };
  const { env, close } = await anyDisplay();
  const renderer = await inScratchFolder((home) =>
    withDesktop({ ...launch, home, env }, (desktop) => desktop.send('renderer')),
  ).finally(close);
  if (renderer) return renderer;
  throw new CodedError(
    'never_mounted',
    'A trial desktop could not draw its scene. Update the graphics driver, or reinstall Oddshell.',
  );
}
