import { setTimeout as sleep } from 'node:timers/promises';
import type { NativeImage } from 'electron';
import { TIMED_OUT, within } from '../../shared/deadline';
import { CodedError } from '../../shared/errors';
import type { StageWindow } from './stage-window';

const CAPTURE_LIMIT_MS = 20_000;

/** A picture of the scene once it has run for `afterMs`, or the reason why it failed. Closes the stage. */
export async function photograph(stage: StageWindow, afterMs = 0): Promise<NativeImage> {
  try {
    await stage.untilRunning();
    await sleep(afterMs);
    const picture = await within(CAPTURE_LIMIT_MS, capture(stage));
    if (picture === TIMED_OUT) throw new CodedError('hang', 'It drew no picture in time.');
    return picture;
  } finally {
    stage.destroy();
  }
}

/** A scene that fails meanwhile leaves its still, or a blank page, which must not pass for its picture. */
async function capture(stage: StageWindow): Promise<NativeImage> {
  await stage.untilRunning();
  return stage.screenshot().finally(() => stage.untilRunning());
}
