import { appendFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { keepRunning, oddshell } from '../support/cli';
import { temporaryFolder } from '../support/scratch';
import { atMost, detail, median } from './figure';

const SCRIPTS = { scene: 'scene.js', widget: 'widget.js', app: 'app.js' };
const SAVES = 7;
/** An author does not save again in the instant that the last save shows. */
const BETWEEN_SAVES_MS = 500;

/** From writing a file of each new bundle to `dev` saying that it runs, against starting `dev` again. */
export async function reloading(env: Record<string, string>) {
  const figures = [];
  for (const [type, script] of Object.entries(SCRIPTS)) {
    const [home, folder] = [temporaryFolder(), temporaryFolder()];
    await oddshell(home, ['new', type, folder]);
    const dev = keepRunning(home, ['dev', folder], env);
    const untilRunning = async () => {
      const startedMs = performance.now();
      await dev.next(({ event }) => event === 'running');
      return performance.now() - startedMs;
    };
    const startMs = await untilRunning();
    const savesMs = [];
    for (let save = 0; save < SAVES; save += 1) {
      await sleep(BETWEEN_SAVES_MS);
      appendFileSync(path.join(folder, script), '\n');
      savesMs.push(await untilRunning());
    }
    await dev.stop();
    detail(`dev, ${type}`, { startMs, ofAStart: median(savesMs) / startMs });
    figures.push(atMost(`dev_${type}_save_ms`, median(savesMs), 500));
  }
  return figures;
}
