import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

// A global install from git builds us, and its settings would otherwise pass to these steps.
const OPTIONS = ['--global=false', '--location=project', '--loglevel=error', '--no-audit'];

/**
 * Runs one set-up step, and ends the process if it fails. Standard output is left to the CLI.
 * @param {string} step
 * @param {string[]} args
 * @param {string} [cwd]
 * @returns {void}
 */
export function npm(step, args, cwd = ROOT) {
  console.error(`${step}…`);
  const { status, error } = spawnSync('npm', [...args, ...OPTIONS], {
    cwd,
    stdio: ['ignore', process.stderr, process.stderr],
    shell: process.platform === 'win32',
  });
  if (status === 0) return;
  console.error(error?.message ?? `${step} failed. The reason is above.`);
  process.exit(1);
}
