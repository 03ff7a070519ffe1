import { ensureProgram } from '../../src/main/electron-runtime/linux-packages';

/** Before any test, as an install can take longer than a hook is given. */
export default function installPrograms() {
  if (process.platform !== 'linux') return;
  ensureProgram('ffmpeg', 'ffmpeg');
  ensureProgram('ps', 'procps');
}
