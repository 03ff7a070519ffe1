import { expect, test, vi } from 'vitest';
import { Log } from '../../../src/main/system/log';
import { ROOT } from '../../support/cli';
import { writeFiles } from '../../support/folder';
import { temporaryFolder } from '../../support/scratch';

// electron-log takes hold of `console.error` as it is imported.
const printed = vi.hoisted(() => vi.spyOn(console, 'error'));

test('a log that cannot be written prints nothing over the real failure', () => {
  new Log(writeFiles(temporaryFolder(), { logs: '' }), 'cli', ROOT).error(new Error('Real'));
  expect(printed).not.toHaveBeenCalled();
});
