import { setTimeout as sleep } from 'node:timers/promises';
import {
  nativeImage,
  webContents,
  type NativeImage,
  type WebContents,
  type WebFrameMain,
} from 'electron';
import { CodedError } from '../../../shared/errors';
import type { Rect } from '../../../shared/geometry';
import { untilPainted } from '../../shell/screenshot';
import { isNearlyBlack } from './darkness';

/** A slow starter gets this many looks. */
const LOOKS = 10;
const BETWEEN_LOOKS_MS = 400;

/** Gives its complaint about a picture, if it has one. */
type Judge = (picture: NativeImage) => string | false;

const judgeScene: Judge = (picture) =>
  isOneColour(picture) && 'The scene draws nothing, or only one flat colour.';

const judgeFrame: Judge = (picture) =>
  isOneColour(picture) && 'It shows nothing: its whole frame is one flat colour.';

/** A page that has failed often leaves a scroll bar, a progress bar or a few words on its black. */
export const judgeWallpaper: Judge = (picture) =>
  judgeFrame(picture) ||
  (isNearlyBlack(picture.toBitmap(), picture.getSize()) &&
    'It shows next to nothing: almost all of its frame is black.');

// Leaves only bundles' own pixels, on one colour.
const FRAMES_ALONE = `* { visibility: hidden !important; border-radius: 0 !important; }
  iframe { visibility: visible !important; background: #432 !important; }`;

export function assertSceneDraws(stage: WebFrameMain): Promise<void> {
  return assertSatisfies(judgeScene, async () =>
    nativeImage.createFromDataURL(
      (await stage.executeJavaScript('__odd.debug.picture()')) as string,
    ),
  );
}

/** An app is a page of its own, and can be photographed apart from the shell. */
export function assertPageShowsSomething(shell: WebContents, host: WebFrameMain): Promise<void> {
  return assertSatisfies(judgeFrame, async () => {
    await untilPainted(shell);
    return (webContents.fromFrame(host) ?? shell).capturePage();
  });
}

/** The screen may show this style for a moment after it has gone, so take other pictures first. */
export async function assertFrameShowsSomething(
  shell: WebContents,
  host: string,
  judge = judgeFrame,
): Promise<void> {
  const style = await shell.insertCSS(FRAMES_ALONE);
  try {
    await assertSatisfies(judge, async () => {
      await untilPainted(shell);
      return shell.capturePage(await visiblePartOf(shell, host));
    });
  } finally {
    await shell.removeInsertedCSS(style);
  }
}

/** As a JavaScript string, for the shell's page. */
export function frameSelector(host: string): string {
  return JSON.stringify(`.frame[data-host="${host}"]`);
}

async function visiblePartOf(shell: WebContents, host: string): Promise<Rect> {
  return (await shell.executeJavaScript(`new Promise((resolve) => {
    new IntersectionObserver(([{ intersectionRect: { x, y, width, height } }], observer) => {
      observer.disconnect();
      resolve({ x: (x + 2) | 0, y: (y + 2) | 0, width: (width - 4) | 0, height: (height - 4) | 0 });
    }).observe(document.querySelector(${frameSelector(host)}));
  })`)) as Rect;
}

async function assertSatisfies(judge: Judge, look: () => Promise<NativeImage>): Promise<void> {
  for (let looks = 1; ; looks += 1) {
    const complaint = judge(await look());
    if (!complaint) return;
    if (looks === LOOKS) throw new CodedError('blank', complaint);
    await sleep(BETWEEN_LOOKS_MS);
  }
}

/** Equal to itself shifted by one pixel. */
export function isOneColour(picture: NativeImage): boolean {
  const pixels = picture.toBitmap();
  return pixels.subarray(4).equals(pixels.subarray(0, -4));
}
