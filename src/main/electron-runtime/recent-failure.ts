import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { CodedError, messageOf } from '../../shared/errors';
import { proxyInEnvironment } from '../network/proxy-settings';

const RETRY_AFTER_MS = 24 * 60 * 60_000;

/**
 * Repeats the reason of a fetch that failed within a day, so that no start waits for the same failure
 * offline. A change of `settings`, proxy or certificate is worth a new try at once.
 */
export async function unlessFailedRecently<Result>(
  record: string,
  settings: unknown[],
  fetch: () => Promise<Result>,
): Promise<Result> {
  const route = [...settings, process.env.NODE_EXTRA_CA_CERTS, proxyInEnvironment()];
  // Hashed, as it may hold a password.
  const key = createHash('sha256').update(JSON.stringify(route)).digest('hex');
  const failedAt = statSync(record, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (Date.now() - failedAt < RETRY_AFTER_MS) {
    const [tried, ...reason] = readFileSync(record, 'utf8').split('\n');
    if (tried === key) throw new CodedError('download_failed', reason.join('\n'));
  }
  try {
    return await fetch();
  } catch (error) {
    const reason = messageOf(error);
    mkdirSync(path.dirname(record), { recursive: true });
    writeFileSync(record, `${key}\n${reason}`);
    throw new CodedError('download_failed', reason);
  }
}
