import { webContents } from 'electron';
import { within } from '../../shared/deadline';
import { runningHost } from '../../shared/urls';
import type { DesktopCommands } from '../common/control';
import { hostFrame } from './frames';
import type { Services } from './services';

const ANSWER_LIMIT_MS = 20_000;

// A canvas keeps the kind of context that it was first asked for, and refuses the others.
const HAS_2D_CANVAS = `document.querySelector('canvas').getContext('2d') !== null`;

/** Looks at the stage itself, so the answer holds whatever made the choice. */
export async function sceneRenderer({
  library,
  preferences,
  monitor,
}: Services): ReturnType<DesktopCommands['renderer']> {
  const scene = library.onDisk.find(preferences.current.scene ?? '');
  if (!scene?.enabled) return null;
  const ask = async (): Promise<unknown> => {
    await monitor.settled(scene.manifest.slug);
    const stage = webContents
      .getAllWebContents()
      .map((contents) => hostFrame(contents, runningHost(scene)))
      .find(Boolean);
    return stage?.executeJavaScript(HAS_2D_CANVAS).catch(() => undefined);
  };
  const is2d = await within(ANSWER_LIMIT_MS, ask());
  if (typeof is2d !== 'boolean') return null;
  return is2d ? 'canvas' : 'webgl';
}
