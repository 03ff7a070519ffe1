import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

/** One folder for a whole run, and the way to remove it afterwards. */
export default function makeScratch() {
  const folder = mkdtempSync(path.join(tmpdir(), 'oddshell-tests-'));
  process.env.ODDSHELL_TEST_SCRATCH = folder;
  // No test may reach the engine of whoever runs it. test:containers sets up its own.
  process.env.ODDSHELL_CONTAINER_ENGINE = path.join(folder, 'no-engine');
  process.env.REGISTRY_AUTH_FILE = path.join(folder, 'auth.json');
  writeFileSync(process.env.REGISTRY_AUTH_FILE, '{}');
  process.env.DOCKER_CONFIG = folder;
  // What a wallpaper costs depends on the computer. The budget's own tests turn it on again.
  process.env.ODDSHELL_BUDGET = 'off';
  return () => rmSync(folder, { recursive: true, force: true });
}

export const temporaryFolder = () =>
  mkdtempSync(path.join(process.env.ODDSHELL_TEST_SCRATCH ?? tmpdir(), 'test-'));
