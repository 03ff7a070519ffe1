import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { debProblem, stepAfter, type Finding } from '../../../src/main/app/updates/rules';
import { checkWhileAgreed } from '../../../src/main/app/updates/schedule';
import { PATIENCE_MS, Updates, type Feed } from '../../../src/main/app/updates/updates';
import { PreferenceStore } from '../../../src/main/preferences/preference-store';
import { temporaryFolder } from '../../support/scratch';

const HOUR_MS = 3_600_000;
const finding = (version: string): Finding => ({ release: { version, notes: '' }, page: 'page' });
const coded = (code: string) => Object.assign(new Error('first line\n at a stack'), { code });
const untilAborted = (signal: AbortSignal) =>
  new Promise<never>((_, reject) => signal.addEventListener('abort', () => reject(coded('gone'))));

function setUp() {
  const feed = {
    latest: vi.fn<Feed['latest']>(async () => finding('2.0.0')),
    download: vi.fn<Feed['download']>(async () => 'file'),
    install: vi.fn<Feed['install']>(async () => undefined),
  };
  const [mayRestart, quit] = [vi.fn(async () => true), vi.fn()];
  const updates = new Updates('1.0.0', feed, mayRestart);
  updates.installed.on(quit);
  return { feed, mayRestart, quit, updates };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test.each([
  ['1.10.0', '1.9.0', { stage: 'available' }],
  ['1.0.0', '1.0.0-test', { stage: 'available' }],
  ['1.0.0', '1.0.0', { stage: 'upToDate' }],
  ['1.9.0', '1.10.0', { stage: 'upToDate', olderOffer: '1.9.0' }],
])('%s on offer to %s', (offered, running, step) => {
  expect(stepAfter(finding(offered), running)).toMatchObject(step);
});

test('nothing is downloaded, installed or restarted until each is asked for, in turn', async () => {
  const { updates, feed, quit } = setUp();
  await updates.download();
  await updates.check();
  await updates.install();
  expect(feed.download).not.toHaveBeenCalled();
  await Promise.all([updates.download(), updates.download(), updates.check()]);
  await updates.check();
  expect([updates.status.stage, feed.download.mock.calls.length]).toEqual(['ready', 1]);
  expect(quit).not.toHaveBeenCalled();
  await Promise.all([updates.install(), updates.install()]);
  expect(feed.install).toHaveBeenCalledExactlyOnceWith('file');
  expect(quit).toHaveBeenCalledOnce();
});

test('unsaved work, or a failed install, leaves the update ready and Oddshell running', async () => {
  const { updates, feed, mayRestart, quit } = setUp();
  await updates.check();
  await updates.download();
  mayRestart.mockResolvedValueOnce(false);
  await updates.install();
  expect(feed.install).not.toHaveBeenCalled();
  feed.install.mockRejectedValueOnce(coded('EIO'));
  await updates.install();
  expect(updates.status).toMatchObject({
    stage: 'ready',
    problem: expect.stringContaining('(first line).'),
  });
  expect(quit).not.toHaveBeenCalled();
});

test('a copy that cannot replace itself gives advice, and downloads nothing', async () => {
  const { updates, feed } = setUp();
  feed.latest.mockResolvedValue({ ...finding('2.0.0'), obstacle: 'unsigned' });
  await updates.check();
  await updates.download();
  expect(updates.status).toMatchObject({ advice: expect.stringContaining('not signed') });
  expect(feed.download).not.toHaveBeenCalled();
});

test.each([
  ['ENOSPC', 'Free some space'],
  ['ERR_UPDATER_INVALID_SIGNATURE', 'not signed by'],
  ['ECONNRESET', 'did not finish (first line).'],
])('a download that fails with %s says what to do', async (code, words) => {
  const { updates, feed } = setUp();
  feed.download.mockRejectedValue(coded(code));
  await updates.check();
  await updates.download();
  expect(updates.status).toMatchObject({ problem: expect.stringContaining(words) });
});

test('a slow download goes on, and a silent one is given up', async () => {
  const { updates, feed } = setUp();
  feed.download.mockImplementation(untilAborted);
  await updates.check();
  void updates.download();
  for (const receivedBytes of [1, 2, 3]) {
    await vi.advanceTimersByTimeAsync(PATIENCE_MS - 1);
    feed.download.mock.lastCall[1]({ receivedBytes, totalBytes: 9 });
  }
  expect(updates.status).toMatchObject({ stage: 'downloading', progress: { receivedBytes: 3 } });
  await vi.advanceTimersByTimeAsync(PATIENCE_MS);
  expect(updates.status).toMatchObject({ problem: expect.stringContaining('was silent') });
});

test.each([
  [126, "needs an administrator's password"],
  [127, 'in a terminal: COMMAND'],
  ['ENOENT', "could not get an administrator's permission"],
  [100, '(E: Could not get lock)'],
])('pkexec ending with %s is explained', (code, words) => {
  expect(debProblem(code, 'W: first\nE: Could not get lock\n', 'COMMAND')).toContain(words);
});

test('it checks only while the user agrees: daily, hourly after a failure, and tells once', async () => {
  const { updates, feed } = setUp();
  const [preferences, onFound] = [new PreferenceStore(temporaryFolder()), vi.fn()];
  async function checksAfter(hours: number) {
    await vi.advanceTimersByTimeAsync(hours * HOUR_MS);
    return feed.latest.mock.calls.length;
  }
  checkWhileAgreed(updates, preferences, onFound);
  expect(await checksAfter(48)).toBe(0);
  feed.latest.mockRejectedValueOnce(coded('ENOTFOUND'));
  preferences.update({ checksForUpdates: true });
  expect([await checksAfter(0), await checksAfter(1), await checksAfter(23)]).toEqual([1, 2, 2]);
  expect(await checksAfter(1)).toBe(3);
  expect(onFound).toHaveBeenCalledOnce();
  preferences.update({ checksForUpdates: false });
  expect(await checksAfter(48)).toBe(3);
});
