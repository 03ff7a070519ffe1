import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** One folder for a whole run, and the way to remove it afterwards. */
export default function makeScratch() {
  const folder = mkdtempSync(path.join(tmpdir(), 'oddshell-tests-'));
  process.env.ODDSHELL_TEST_SCRATCH = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}

export const temporaryFolder = () =>
  mkdtempSync(path.join(process.env.ODDSHELL_TEST_SCRATCH ?? tmpdir(), 'test-'));
