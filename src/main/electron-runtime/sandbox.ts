// Chromium's sandbox on Linux needs either user namespaces, or a helper that belongs to root.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { CodedError } from '../../shared/errors';

/** False where there is nobody to ask. */
export type Ask = (question: string) => Promise<boolean>;

const SETUID = 0o4000;
/** The kernel settings that restrict user namespaces, and the value with which each does. */
const RESTRICTIONS = {
  'kernel/apparmor_restrict_unprivileged_userns': '1',
  'kernel/unprivileged_userns_clone': '0',
  'user/max_user_namespaces': '0',
};
const PROBLEM =
  "This system restricts user namespaces, so Chromium's sandbox can start only if its helper belongs to root.";

/** Chromium refuses to run its sandbox as root. Nobody else goes without it. */
export function sandboxFlags(): string[] {
  return process.getuid?.() === 0 ? ['--no-sandbox'] : [];
}

/** Left to itself, Chromium would abort with a message that few can act on. */
export async function ensureSandbox(executable: string, ask?: Ask): Promise<void> {
  if (process.platform !== 'linux' || sandboxFlags().length > 0) return;
  const helper = path.join(path.dirname(executable), 'chrome-sandbox');
  if (isSetuidRoot(helper) || !namespacesAreRestricted()) return;
  const command = helperCommand(helper);
  if (await ask?.(`${PROBLEM} This does that, once:\n  ${command}\nRun it now?`)) {
    spawnSync(command, { shell: true, stdio: ['inherit', process.stderr, process.stderr] });
    if (isSetuidRoot(helper)) return;
  }
  throw new CodedError('no_runtime', `${PROBLEM} Run this once, and try again:\n  ${command}`);
}

export function helperCommand(helper: string): string {
  const quoted = `'${helper.replaceAll("'", String.raw`'\''`)}'`;
  return `sudo chown root:root ${quoted} && sudo chmod 4755 ${quoted}`;
}

export function namespacesAreRestricted(settings = '/proc/sys'): boolean {
  const isSet = Object.entries(RESTRICTIONS).some(([name, restricting]) => {
    const file = path.join(settings, name);
    return existsSync(file) && readFileSync(file, 'utf8').trim() === restricting;
  });
  // A container can forbid them with no setting to show for it. With no `unshare`, there is no status.
  return isSet || Boolean(spawnSync('unshare', ['--user', '--map-root-user', 'true']).status);
}

function isSetuidRoot(file: string): boolean {
  const stats = statSync(file, { throwIfNoEntry: false });
  return stats?.uid === 0 && (stats.mode & SETUID) !== 0;
}
