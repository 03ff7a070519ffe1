// What a user would do instead: play a video of the scene.
import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';
import { ensureProgram } from '../../src/main/electron-runtime/linux-packages';
import { temporaryFolder } from '../support/scratch';
import type { Rig } from './rig';
import { Subject } from './subject';

const ffmpeg = (args: string, file: string, env = {}) =>
  promisify(execFile)('ffmpeg', [...args.split(' '), file], { env: { ...process.env, ...env } });

export async function record(rig: Rig, slug: string) {
  ensureProgram('ffmpeg', 'ffmpeg');
  const [raw, video] = ['raw.mkv', 'scene.mp4'].map((name) => path.join(temporaryFolder(), name));
  const subject = await rig.wallpaper(slug);
  await subject.hear('frames', slug);
  const { env } = rig.display;
  // Compressed afterwards, so that the scene keeps its frame rate while it is filmed.
  await ffmpeg(
    `-f x11grab -framerate 30 -t 3 -i ${env.DISPLAY} -c:v rawvideo -allow_raw_vfw 1`,
    raw,
    env,
  );
  await subject.end();
  await ffmpeg(`-i ${raw} -c:v libx264 -preset veryfast -pix_fmt yuv420p`, video);
  return video;
}

export function playRecording(rig: Rig, video: string) {
  ensureProgram('mpv', 'mpv');
  return new Subject('mpv', ['--no-config', '--vo=x11', '--fs', '--loop', video], rig.display.env);
}
