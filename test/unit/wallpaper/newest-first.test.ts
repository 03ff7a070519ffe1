import { setImmediate as nextTurn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { NewestFirst } from '../../../src/main/wallpaper/imports/newest-first';

function rig() {
  const [queue, started] = [new NewestFirst(), [] as string[]];
  function ask(key: string) {
    const waiting = new AbortController();
    async function work() {
      started.push(key);
      await nextTurn();
      if (key === 'broken') throw new Error('It broke.');
    }
    const outcome = queue.run(key, work, waiting.signal).then(
      () => 'done',
      (error: Error) => error.name,
    );
    return { outcome, leave: () => waiting.abort() };
  }
  return { ask, started };
}

test('the job that was last asked for goes first, once, even after a failure', async () => {
  const { ask, started } = rig();
  const asked = ['broken', 'a', 'b', 'c', 'a', 'broken'].map((key) => ask(key).outcome);
  expect(await Promise.all(asked)).toEqual(['Error', 'done', 'done', 'done', 'done', 'Error']);
  expect(started).toEqual(['broken', 'a', 'c', 'b']);
});

test('a job is dropped once all who waited for it have left', async () => {
  const { ask, started } = rig();
  const [first, shared, leaver, alone] = ['first', 'shared', 'shared', 'alone'].map(ask);
  leaver.leave();
  alone.leave();
  const outcomes = await Promise.all([first, shared, leaver, alone].map((one) => one.outcome));
  expect(outcomes).toEqual(['done', 'done', 'AbortError', 'AbortError']);
  expect(started).toEqual(['first', 'shared']);
});
