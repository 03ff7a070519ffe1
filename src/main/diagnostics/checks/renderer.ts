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
const CURE_FOR_VIDEO =
  process.platform === 'linux'
    ? "Install your GPU's VA-API driver, such as intel-media-va-driver or mesa-va-drivers. Chromium does not use NVIDIA's."
    : 'Update the graphics driver, so that it decodes video.';

interface Trial {
  automatic: RealRenderer;
  hardwareCodecs: string[];
}

export const checkRenderer: Check = async (installation) => {
  const setting = new PreferenceStore(installation.home).current.renderer;
  const running = new DesktopClient(installation.home);
  const inUse = (await running.isRunning()) ? await running.send('renderer') : null;
  const { automatic, hardwareCodecs } = await tryNewDesktop(installation);
  const renderer = inUse ?? (setting === 'auto' ? automatic : setting);
  const hasGpu = automatic === 'webgl';
  const decodes = hardwareCodecs.length > 0;
  const video = decodes
    ? `The GPU decodes ${hardwareCodecs.join(', ')} video`
    : 'The processor decodes video';
  return {
    facts: { renderer, setting, hasGpu, hardwareCodecs },
    found: `${NAMES[renderer]}, with ${hasGpu ? 'a' : 'no'} GPU (the setting is "${setting}"). ${video}`,
    cure: !hasGpu ? CURES_WITHOUT_GPU[renderer] : decodes ? undefined : CURE_FOR_VIDEO,
  };
};

/** A new data folder starts with a scene, and with no choice of the user's. */
async function tryNewDesktop({ packageRoot, runtime }: Installation): Promise<Trial> {
  const launch = { packageRoot, electron: (await runtime()).executable };
  const { env, close } = await anyDisplay();
  const [automatic, hardwareCodecs] = await inScratchFolder((home) =>
    withDesktop(
      { ...launch, home, env },
      async (desktop) =>
        [await desktop.send('renderer'), await desktop.send('hardwareCodecs')] as const,
    ),
  ).finally(close);
  if (automatic) return { automatic, hardwareCodecs };
  throw new CodedError(
    'never_mounted',
    'A trial desktop could not draw its scene. Update the graphics driver, or reinstall Oddshell.',
  );
}
