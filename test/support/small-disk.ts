// A real disk that is full: a tmpfs in a mount namespace, which needs no root and cannot be left mounted.
import { execFile, spawnSync } from 'node:child_process';
import { BIN } from './cli';
import { temporaryFolder } from './scratch';

const UNSHARE = ['--map-root-user', '--mount'];
const SCRIPT = `set -e; folder=$1; copy=$2; free=$3; shift 3
  mv "$folder" "$copy/before"; mkdir "$folder"
  mount -t tmpfs -o size=24m tmpfs "$folder"
  cp -a "$copy/before/." "$folder"
  cat /dev/zero > "$folder/filler" || truncate -s "-$free" "$folder/filler"
  "$@" || true
  rm "$folder/filler"; cp -a "$folder" "$copy/after"
  umount "$folder"; cp -a "$copy/after/." "$folder"`;

/** Only Linux has these namespaces, and some systems keep them from ordinary users. */
export const canMakeDisk =
  spawnSync('unshare', [...UNSHARE, 'mount', '-t', 'tmpfs', 'tmpfs', temporaryFolder()]).status ===
  0;

/** Runs the real CLI while `folder` is a disk with `freeBytes` left, and gives its lines of JSON. */
export function withFullDisk(folder: string, home: string, args: string[], freeBytes = 0) {
  const script = ['sh', '-c', SCRIPT, 'sh', folder, temporaryFolder(), String(freeBytes)];
  const command = [...UNSHARE, ...script, process.execPath, BIN, ...args, '--json'];
  const env = { ...process.env, ODDSHELL_HOME: home };
  return new Promise<ReturnType<JSON['parse']>[]>((resolve, reject) => {
    execFile('unshare', command, { env }, (error, stdout) => {
      if (error) reject(error);
      else resolve(JSON.parse(`[${stdout.trim().replaceAll('\n', ',')}]`));
    });
  });
}
