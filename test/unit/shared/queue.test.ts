import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { KeyedQueue, Queue } from '../../../src/shared/queue';

test('work runs in order, and a failure reaches only its own caller', async () => {
  const [queue, done] = [new Queue(), [] as string[]];
  void queue.run(() => sleep(5).then(() => done.push('slow')));
  const failed = queue.run(() => Promise.reject(new Error('Out of paint')));
  void queue.run(() => done.push('quick'));
  await queue.settled();
  expect(done).toEqual(['slow', 'quick']);
  await expect(failed).rejects.toThrow('Out of paint');
});

test('one key does not wait for another, and is forgotten once its work has ended', async () => {
  const queues = new KeyedQueue();
  let release = () => {};
  const held = queues.run('a', () => new Promise<void>((resolve) => (release = resolve)));
  expect(await queues.run('b', async () => 'done')).toBe('done');
  expect(queues.isBusy).toBe(true);
  release();
  await held;
  expect(queues.isBusy).toBe(false);
});
