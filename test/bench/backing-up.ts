import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { ensureProgram } from '../../src/main/electron-runtime/linux-packages';
import { BIN } from '../support/cli';
import { temporaryFolder } from '../support/scratch';
import { fileOf, installWallpapers, media } from '../support/wallpapers';
import { atMost, detail, median } from './figure';

const TARGET_RATIO = 2;
const PHOTOS = 1000;
const SEGMENTS_A_PHOTO = 16;
const ROUNDS = 3;
const TICKS_A_SECOND = 100;

/** A real JPEG of 1 MB. Its comments are random, and so compress as little as a photo does. */
function photo() {
  const comments = Array.from({ length: SEGMENTS_A_PHOTO }, () => [
    Buffer.from('fffeffff', 'hex'),
    randomBytes(0xffff - 2),
  ]);
  const [picture, afterJfif] = [media('still.jpg'), 4 + media('still.jpg').readUInt16BE(4)];
  return Buffer.concat([
    picture.subarray(0, afterJfif),
    ...comments.flat(),
    picture.subarray(afterJfif),
  ]);
}

/** The user and system time of the children that have ended. */
function childSeconds() {
  const fields = readFileSync('/proc/self/stat', 'utf8').split(') ')[1].split(' ');
  return (Number(fields[13]) + Number(fields[14])) / TICKS_A_SECOND;
}

/** The CPU time of a whole `oddshell backup`, as a multiple of that of `zip -0` on the same files. */
export async function backingUp() {
  ensureProgram('zip', 'zip');
  const home = temporaryFolder();
  for (let index = 0; index < PHOTOS; index += 1) {
    const original = fileOf(`Photo ${index}.jpg`, photo());
    await installWallpapers(home, original);
    rmSync(original);
  }
  const file = path.join(temporaryFolder(), 'backup.zip');
  function secondsOf(program: string, ...args: string[]) {
    const before = childSeconds();
    execFileSync(program, args, { cwd: home, env: { ...process.env, ODDSHELL_HOME: home } });
    rmSync(file);
    return childSeconds() - before;
  }
  // In turns, so that a busy moment slows both alike.
  const ratios = Array.from({ length: ROUNDS }, () => {
    const zip = secondsOf('zip', '-0qr', file, 'library');
    const backup = secondsOf(process.execPath, BIN, 'backup', file);
    detail('backup: CPU seconds', { backup, zip });
    return backup / zip;
  });
  rmSync(home, { recursive: true });
  return [atMost('backup_1000_photos_against_zip', median(ratios), TARGET_RATIO)];
}
