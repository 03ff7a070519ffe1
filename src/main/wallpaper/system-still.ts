import { screen } from 'electron';
import type { BundleOf } from '../../shared/bundle';
import { CodedError, toFailure } from '../../shared/errors';
import { keepDrawing } from '../shell/screenshot';
import { photograph } from './photograph';
import type { Stages } from './stages';
import { saveStill } from './stills';

/** Chromium takes a pixel off a window that would be exactly the size of a display. */
const SPARE_PX = 2;
const ROUNDING_ERROR = 0.01;

/** Photographs a scene at the size of the primary display. Gives the picture's path. */
export async function takeStill(
  stages: Stages,
  scene: BundleOf<'scene'>,
  folder: string,
): Promise<string> {
  const { size, scaleFactor } = screen.getPrimaryDisplay();
  // Electron has rounded the scaled size up.
  const inPixels = (length: number): number => Math.floor(length * scaleFactor + ROUNDING_ERROR);
  const [width, height] = [inPixels(size.width), inPixels(size.height)];
  const stage = stages.open(stages.posing(scene), {
    width: size.width,
    height: size.height + SPARE_PX,
  });
  keepDrawing(stage.window.webContents);
  const picture = await photograph(stage).catch((error: unknown) => {
    const { code, message } = toFailure(error);
    throw new CodedError(code, `The scene stopped, so your wallpaper was not changed. ${message}`);
  });
  return saveStill(folder, scene, picture.crop({ x: 0, y: 0, width, height }).toPNG());
}
