import { writeFile } from 'node:fs/promises';
import type { NativeImage, WebContents } from 'electron';
import { within } from '../../shared/deadline';
import { hostFrames, livingFrame } from './frames';

const PAINT_LIMIT_MS = 2000;

// Waits out entrances, but not animations that never end.
const AT_REST = `(async () => {
  const ending = document.getAnimations().filter((a) => a.effect.getComputedTiming().endTime < 1000);
  await Promise.allSettled([...ending.map((a) => a.finished), ...[...document.images].map((i) => i.decode())]);
  await new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted)));
})()`;

/** A window that is never shown gets about one frame a second, unless it is being captured. */
export function keepDrawing(contents: WebContents): void {
  contents.beginFrameSubscription(() => undefined);
}

export async function untilPainted(contents: WebContents): Promise<void> {
  const tops = [contents.mainFrame, ...hostFrames(contents)].filter(livingFrame);
  const frames = [...new Set(tops.flatMap((top) => top.framesInSubtree))].filter(livingFrame);
  await within(PAINT_LIMIT_MS, Promise.allSettled(frames.map((f) => f.executeJavaScript(AT_REST))));
}

export async function takeScreenshot(contents: WebContents): Promise<NativeImage> {
  await untilPainted(contents);
  return contents.capturePage();
}

export async function saveScreenshot(contents: WebContents, file: string): Promise<void> {
  await writeFile(file, (await takeScreenshot(contents)).toPNG());
}
