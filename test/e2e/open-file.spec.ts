import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { _electron } from '@playwright/test';
import { sandboxFlags } from '../../src/main/electron-runtime/sandbox';
import { app, writeBundle } from '../support/bundles';
import { ROOT } from '../support/cli';
import { expect, test } from '../support/desktop';
import { temporaryFolder } from '../support/scratch';

test('files arrive by open-file, before ready and after, and by a second launch', async ({
  desktop,
}) => {
  // Only macOS sends open-file, so a program around ours sends it at the same moment.
  const wrapper = temporaryFolder();
  const main = pathToFileURL(path.join(ROOT, 'out/main/index.js'));
  writeFileSync(path.join(wrapper, 'package.json'), '{"name":"wrapper","main":"main.mjs"}');
  writeFileSync(
    path.join(wrapper, 'main.mjs'),
    `import { app } from 'electron';
    await import(${JSON.stringify(main)});
    globalThis.openFile = (file) => app.emit('open-file', { preventDefault() {} }, file);
    if (!app.isReady()) openFile(${JSON.stringify(writeBundle(app('early')))});`,
  );
  const electron = await _electron.launch({
    executablePath: process.env.ODDSHELL_TEST_ELECTRON,
    args: [...sandboxFlags(), wrapper],
    env: { ...process.env, ODDSHELL_HOME: desktop.home },
  });
  try {
    desktop.page = await electron.firstWindow();
    await expect(desktop.sheet).toContainText('Install Early?');
    await electron.evaluate(`openFile(${JSON.stringify(writeBundle(app('late')))})`);
    await expect(desktop.sheet).toContainText('Install 2 of 2 files?');

    const nine = [...'abcdefghi'].map((slug) => writeBundle(app(slug), `時計 ${slug}.wp`));
    const urls = nine.map((file) => pathToFileURL(file).href);
    expect(await desktop.cli(...urls)).toMatchObject({ code: 0 });
    await expect(desktop.sheet).toContainText('Install 11 of 11 files?');
  } finally {
    await electron.close();
  }
});
