import { lstatSync, readdirSync } from 'node:fs';
import path from 'node:path';
import type { AfterPackContext } from 'electron-builder';
import { formatBytes } from '../../src/shared/format';

const LIMIT_BYTES = 30_000_000;

export function sizeOf(entry: string): number {
  const stats = lstatSync(entry, { throwIfNoEntry: false });
  if (!stats) return 0;
  if (!stats.isDirectory()) return stats.size;
  return readdirSync(entry).reduce((sum, name) => sum + sizeOf(path.join(entry, name)), 0);
}

/** Our part is the built code and the native modules, but for the SQLite that only Electron 33 lacks. */
export function checkOurSize({ packager, appOutDir }: AfterPackContext): void {
  const archive = path.join(packager.getResourcesDir(appOutDir), 'app.asar');
  const libsql = path.join(`${archive}.unpacked`, 'node_modules', '@libsql');
  const bytes = sizeOf(archive) + sizeOf(`${archive}.unpacked`) - sizeOf(libsql);
  const report = `Our part of the program is ${formatBytes(bytes)}`;
  if (bytes > LIMIT_BYTES) throw new Error(`${report}, over ${formatBytes(LIMIT_BYTES)}.`);
  console.log(`${report}.`);
}
