import { execFile } from 'node:child_process';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const BIN = path.join(ROOT, 'bin', 'oddshell.js');
export const NO_DISPLAY = { DISPLAY: '', WAYLAND_DISPLAY: '' };

/** Runs the real CLI. `lines` is its output, if it was asked for JSON. */
export function oddshell(home: string, args: string[], env = {}) {
  const options = { env: { ...process.env, ODDSHELL_HOME: home, ...env } };
  return new Promise<{
    code: number;
    stdout: string;
    stderr: string;
    lines: ReturnType<JSON['parse']>[];
  }>((resolve) => {
    const child = execFile(process.execPath, [BIN, ...args], options, (_, stdout, stderr) => {
      const json = args.includes('--json') ? stdout.split('\n').filter(Boolean) : [];
      resolve({
        code: child.exitCode ?? -1,
        stdout,
        stderr,
        lines: json.map((line) => JSON.parse(line)),
      });
    });
  });
}
