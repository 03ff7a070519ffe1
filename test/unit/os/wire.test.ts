import { expect, test } from 'vitest';
import { decode, encode, numberAt, textAt } from '../../../src/main/os/wayland/wire';

test('a message that arrives in two pieces is read once it is whole', () => {
  const bytes = Buffer.concat([encode(2, 0, [7, 'wl_shm', -1]), encode(3, 1, [])]);
  expect(decode(bytes.subarray(0, 20))).toEqual({ messages: [], rest: bytes.subarray(0, 20) });
  const [first, second] = decode(bytes).messages;
  expect([numberAt(first.body, 0), textAt(first.body, 1), numberAt(first.body, 4)]).toEqual([
    7,
    'wl_shm',
    -1,
  ]);
  expect(second).toMatchObject({ object: 3, opcode: 1 });
});
