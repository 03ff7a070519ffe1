// The terminal's side of converting a video.
import {
  describeProgress,
  type ConversionProgress,
  type VideoNeeds,
} from '../../shared/conversion';
import { DesktopClient } from '../control/socket';
import { withDesktop } from '../electron-runtime/desktop-process';
import { hasDisplay } from '../electron-runtime/display';
import { notice } from '../electron-runtime/notice';
import type { Candidate } from '../formats/candidate';
import { LAUNCH_FLAGS } from '../system/launch-flags';
import { inScratchFolder } from '../system/scratch-folder';
import type { Context } from './context';
import { printable } from './output';

/** A log gets a line for each such part of the whole. */
const LOGGED_STEP = 0.25;

export async function planForThisComputer(
  context: Context,
  candidate: Candidate,
): Promise<Candidate> {
  if (!candidate.conversions?.length) return candidate;
  const { planConversions } = await import('../formats/imported/conversion-plan');
  // Where Chromium cannot be asked, a converted video is sure to play.
  return planConversions(candidate, (needs) => askChromium(context, needs).catch(() => false));
}

async function askChromium(context: Context, needs: VideoNeeds): Promise<boolean> {
  const ask = (desktop: DesktopClient): Promise<boolean> => desktop.send('canPlay', needs);
  const running = new DesktopClient(context.home);
  if (await running.isRunning()) return ask(running);
  if (!hasDisplay()) return false;
  const args = [LAUNCH_FLAGS.smoke, LAUNCH_FLAGS.background];
  return inScratchFolder(async (home) =>
    withDesktop({ ...(await context.launch()), home, args }, ask),
  );
}

/** One line that is rewritten on a terminal. Ctrl+C ends ffmpeg, and deletes what it has written. */
export function progressPrinter(): (progress: ConversionProgress) => void {
  let last = '';
  return (progress) => {
    const { fileName, done } = progress;
    const line = printable(describeProgress(progress));
    const step = process.stderr.isTTY
      ? line
      : `${fileName} ${Math.floor((done ?? 0) / LOGGED_STEP)}`;
    if (step === last) return;
    last = step;
    if (!process.stderr.isTTY) notice(line);
    else process.stderr.write(`\r\x1b[K${line}${done === 1 ? '\n' : ' (Ctrl+C cancels)'}`);
  };
}
