import { readFile } from 'node:fs/promises';
import path from 'node:path';
import * as v from 'valibot';
import { CodedError } from '../../../shared/errors';
import { DesktopClient, type DesktopCommands } from '../../common/control';
import { withDesktop } from '../../runtime/desktop-process';
import { anyDisplay } from '../../runtime/display';
import type { Context } from '../context';
import type { Check, Finding } from './finding';
import { inScratchFolder } from './scratch';

type Renderer = NonNullable<Awaited<ReturnType<DesktopCommands['renderer']>>>;

const NAMES: Record<Renderer, string> = { webgl: 'WebGL', canvas: 'Canvas' };
const choiceSchema = v.object({ renderer: v.picklist(['webgl', 'canvas']) });

export const checkRenderer: Check = async (context): Promise<Finding> => {
  const chosen = await chosenRenderer(context.home);
  const running = new DesktopClient(context.home);
  const inUse = (await running.isRunning()) ? await running.send('renderer') : null;
  const automatic = inUse && !chosen ? inUse : await tryNewDesktop(context);
  const renderer = inUse ?? chosen ?? automatic;
  const hasGpu = automatic === 'webgl';
  const reason = chosen ? 'chosen in the settings' : 'chosen automatically';
  return {
    facts: { renderer, hasGpu },
    found: `${NAMES[renderer]}, ${reason}; ${hasGpu ? 'a' : 'no'} GPU was found`,
    cure: hasGpu ? undefined : cureWithoutGpu(renderer),
  };
};

function cureWithoutGpu(renderer: Renderer): string {
  return renderer === 'webgl'
    ? 'WebGL is slow without a GPU. Set the renderer back to automatic.'
    : 'Scenes are drawn by the processor. If this computer has a GPU, install its driver.';
}

/** A new data folder starts with a scene, and with no choice of the user's. */
async function tryNewDesktop(context: Context): Promise<Renderer> {
  const launch = await context.launch();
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

async function chosenRenderer(home: string): Promise<Renderer | undefined> {
  try {
    const text = await readFile(path.join(home, 'preferences.json'), 'utf8');
    return v.parse(choiceSchema, JSON.parse(text)).renderer;
  } catch {
    // No file, no choice, or a file that the desktop would set aside.
    return undefined;
  }
}
