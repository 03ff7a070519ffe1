import { expect, test } from 'vitest';
import { areDisplaysOff } from '../../../src/main/os/linux-power';
import { writeFiles } from '../../support/folder';
import { temporaryFolder } from '../../support/scratch';

test.each([
  [['connected Off', 'disconnected On'], true],
  [['connected Off', 'connected On'], false],
  [['disconnected Off'], false],
])('with the connectors %j, that the displays are off is %s', (connectors, areOff) => {
  const files = connectors.flatMap((connector, index) => {
    const [status, dpms] = connector.split(' ');
    return [
      [`card0-DP-${index}/status`, `${status}\n`],
      [`card0-DP-${index}/dpms`, `${dpms}\n`],
    ];
  });
  const folder = writeFiles(temporaryFolder(), { version: 'drm', ...Object.fromEntries(files) });
  expect(areDisplaysOff(folder)).toBe(areOff);
});
