import { setTimeout as sleep } from 'node:timers/promises';
import type { WebContents } from 'electron';
import { CodedError } from '../../../shared/errors';
import type { Monitor } from '../../guards/monitor';
import type { Stages } from '../../wallpaper/stages';
import { keepDrawing } from '../../shell/screenshot';
import { firstProblem } from './first-problem';

const STAGE_SIZE = { width: 1280, height: 720 };
const PREVIEW_SIZE = { width: 640, height: 360 };
const MOMENT_MS = 2000;
const MOST_BYTES = 80_000;
/** The guide's advice first. The last makes even pure noise fit. */
const QUALITIES = [0.8, 0.7, 0.6, 0.45, 0.3, 0.15, 0.05, 0];

/** A WebP, in base64. */
export async function drawPreview(stages: Stages, monitor: Monitor, slug: string): Promise<string> {
  const showing = stages.posing(stages.get(slug));
  const stage = stages.open(showing, { ...STAGE_SIZE, useContentSize: true });
  keepDrawing(stage.window.webContents);
  async function photograph(): Promise<string> {
    await stage.untilSettled();
    await sleep(MOMENT_MS);
    const { webContents } = stage.window;
    const picture = await webContents.capturePage();
    return encode(webContents, picture.resize({ ...PREVIEW_SIZE, quality: 'best' }).toDataURL());
  }
  try {
    return await Promise.race([firstProblem(monitor), photograph()]);
  } finally {
    stage.destroy();
  }
}

/** Only a page can write WebP. An isolated world is out of the scene's reach. */
async function encode(page: WebContents, pngUrl: string): Promise<string> {
  for (const quality of QUALITIES) {
    const code = `(async () => {
      const image = Object.assign(new Image(), { src: '${pngUrl}' });
      await image.decode();
      const canvas = Object.assign(document.createElement('canvas'), ${JSON.stringify(PREVIEW_SIZE)});
      canvas.getContext('2d', { alpha: false }).drawImage(image, 0, 0, canvas.width, canvas.height);
      return canvas.toDataURL('image/webp', ${quality}).split(',')[1];
    })()`;
    const encoded = (await page.executeJavaScriptInIsolatedWorld(1, [{ code }])) as string;
    if (Buffer.byteLength(encoded, 'base64') <= MOST_BYTES) return encoded;
  }
  throw new CodedError('too_large', `Its picture does not fit in ${MOST_BYTES / 1000} KB.`);
}
