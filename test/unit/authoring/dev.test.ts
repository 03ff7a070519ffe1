import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { app, scene } from '../../support/bundles';
import { oddshell } from '../../support/cli';
import { writeFolder } from '../../support/folder';
import { freePort } from '../../support/listener';
import { temporaryFolder } from '../../support/scratch';

test('dev says what is wrong before it opens anything', async () => {
  const home = temporaryFolder();
  const silent = `localhost:${await freePort()}`;
  const cases = {
    missing_manifest: [temporaryFolder()],
    not_an_app: [writeFolder(scene('s')), '--url', silent],
    no_dev_server: [writeFolder(app('a')), '--url', silent],
    usage: [writeFolder(app('a')), '--url', 'http://elsewhere.invalid'],
  };
  for (const [code, args] of Object.entries(cases)) {
    expect(await oddshell(home, ['dev', ...args, '--json'])).toMatchObject({
      code: 1,
      lines: [{ code }],
    });
  }
  expect(readdirSync(home)).toEqual([]);
});
