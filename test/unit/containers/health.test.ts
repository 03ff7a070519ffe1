import { expect, test } from 'vitest';
import { listenersIn, loopbackFault } from '../../../src/main/containers/health';

const table = (...addresses: string[]) =>
  [
    'sl local_address rem_address st',
    ...addresses.map((local) => ` 0: ${local} 00000000:0000 0A`),
  ].join('\n');

test.each([
  ['127.0.0.1', ['0100007F:0050'], true],
  ['::1', [`${'0'.repeat(24)}01000000:0050`], true],
  ['127.0.0.1 inside IPv6', [`${'0'.repeat(16)}FFFF00000100007F:0050`], true],
  ['0.0.0.0', ['00000000:0050'], false],
  ['::', [`${'0'.repeat(32)}:0050`], false],
  ['both', ['0100007F:0050', '6402000A:0050'], false],
  ['another port of 127.0.0.1', ['0100007F:1538'], false],
])('a server on %s', (_, addresses, isOutOfReach) => {
  const fault = loopbackFault({ port: 80 }, listenersIn(table(...addresses)));
  expect(fault?.code).toBe(isOutOfReach ? 'bound_to_loopback' : undefined);
});
