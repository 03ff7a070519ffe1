import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { closeSync, existsSync, openSync, readdirSync } from 'node:fs';
import { devNull } from 'node:os';

type Stream = 'ignore' | 'pipe' | number;

const OPEN_FILES = '/proc/self/fd';

/**
 * On Linux a child of Electron inherits every file and socket that Chromium has open, and Podman
 * hands them on to helpers that outlive us. So the child gets /dev/null in the place of each.
 */
export function spawnApart(
  program: string,
  args: string[],
  options: Omit<SpawnOptions, 'stdio'> & { stdio: [Stream, Stream, Stream] },
): ChildProcess {
  if (!existsSync(OPEN_FILES)) return spawn(program, args, options);
  const nothing = openSync(devNull, 'r');
  try {
    const stdio: Stream[] = [...options.stdio];
    // Reading the list opens one more, which is closed again by now.
    const open = readdirSync(OPEN_FILES).filter((name) => existsSync(`${OPEN_FILES}/${name}`));
    for (const descriptor of open.map(Number)) stdio[descriptor] ??= nothing;
    return spawn(program, args, {
      ...options,
      stdio: Array.from(stdio, (given?: Stream) => given ?? 'ignore'),
    });
  } finally {
    closeSync(nothing);
  }
}
