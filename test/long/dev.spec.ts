import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { createServer } from 'vite';
import { DesktopClient } from '../../src/main/control/socket';
import { app, scene, widget } from '../support/bundles';
import { keepRunning } from '../support/cli';
import { expect, test, type Desktop } from '../support/desktop';
import { writeFiles, writeFolder } from '../support/folder';
import { freePort } from '../support/listener';
import { temporaryFolder } from '../support/scratch';

/** As editors save: a new file takes the old one's place. */
function edit(file: string, from: string, to: string) {
  writeFileSync(`${file}~`, readFileSync(file, 'utf8').replace(from, to));
  renameSync(`${file}~`, file);
}

/** Playwright cannot attach to the desktop that `dev` starts, so this gives one the same command. */
async function develop(desktop: Desktop, folder: string, url: string | null = null) {
  await desktop.start(['--dev']);
  await new DesktopClient(desktop.home).send('develop', folder, url, false);
  return desktop.page.getByRole('alert', { name: 'Errors in your bundle' });
}

const JOURNEYS = {
  scene: ['scene.js', 'const { width, height } = app.screen;'],
  widget: ['widget.js', 'container.append(tally, button);'],
  app: ['app.js', 'note.addEventListener('],
};

for (const [type, [name, code]] of Object.entries(JOURNEYS)) {
  test(`a new ${type} goes through edits under dev, to pack, install and running`, async ({
    desktop,
  }) => {
    const folder = path.join(temporaryFolder(), 'Night Owl');
    const file = path.join(folder, name);
    const archive = path.join(temporaryFolder(), 'owl.wp');
    await desktop.cli('new', type, folder);
    const line = readFileSync(file, 'utf8').split(code)[0].split('\n').length;

    const dev = keepRunning(desktop.home, ['dev', folder]);
    try {
      expect(await dev.next()).toMatchObject({ event: 'watching', slug: 'night-owl' });
      expect(await dev.next()).toMatchObject({ event: 'running', warnings: [] });
      edit(file, code, `mistake(); ${code}`);
      // An app goes on loading after an error, and so also says that it runs.
      const news = type === 'app' ? [await dev.next(), await dev.next()] : [await dev.next()];
      expect(news.find(({ ok }) => !ok)).toMatchObject({
        message: expect.stringContaining('mistake is not defined'),
        file: name,
        line,
      });
      edit(file, 'mistake();', "document.title = 'Edited';");
      expect(await dev.next()).toMatchObject({ event: 'running' });
    } finally {
      expect(await dev.stop()).toBe(0);
    }
    expect((await desktop.cli('list', '--json')).lines).toEqual([]);

    expect((await desktop.cli('pack', folder, '--strict', '--out', archive)).code).toBe(0);
    expect((await desktop.cli('install', archive)).code).toBe(0);
    await desktop.startWith([]);
    await desktop.open('night-owl');
    const frame = await (type === 'app' ? desktop.appOf('Night Owl') : desktop.hostOf('Night Owl'));
    await expect.poll(() => frame.title()).toBe('Edited');
  });
}

test('a widget keeps its data through a bad manifest, an error, a loop and a rebuilt folder', async ({
  desktop,
}) => {
  const counter = (version: string, more = '') =>
    widget(
      'w',
      `const runs = ctx.storage.get('runs') ?? 0; ${more}
       container.textContent = '${version} after ' + runs;
       return () => ctx.storage.set('runs', runs + 1);`,
    );
  const folder = writeFolder(counter('First'));
  const errors = await develop(desktop, folder);
  const card = desktop.page.frameLocator('iframe[title=W]').locator('body');
  await expect(card).toHaveText('First after 0');

  writeFiles(folder, { 'manifest.json': '{\n"type" "widget"}' });
  await expect(errors).toContainText('manifest.json is not valid JSON at line 2');
  await expect(card).toHaveText('First after 0');

  writeFolder(counter('Second', '\nmistake();'), {}, folder);
  await expect(errors).toContainText('widget.js:2');
  await expect(errors.locator('pre')).toHaveText('mistake();');

  writeFolder(counter('Third', 'for (;;);'), {}, folder);
  await expect(desktop.page.locator('iframe[title=W][data-state=starting]')).toBeAttached();
  rmSync(folder, { recursive: true });
  await expect(errors).toContainText('There is no folder');
  writeFolder(counter('Fourth'), {}, folder);
  await expect(card).toHaveText('Fourth after 1');
  await expect(errors).toBeHidden();
});

test("the panel sets a scene's surroundings, and they outlast a save", async ({ desktop }) => {
  const hooks = `tick(state, { tod, season, perfTier, audio }) {
      window.seen = { tod, season, perfTier, isLoud: audio.enabled && audio.level > 0, SAVE };
    },
    stillFrame(state, env) { window.seen = { reducedMotion: env.reducedMotion }; }`;
  const folder = writeFolder(scene('s', hooks));
  const script = path.join(folder, 'scene.js');
  // A top-level name cannot be declared twice on one page.
  edit(script, "'use strict';", 'const SAVE = 1;');
  await develop(desktop, folder);
  const panel = desktop.region('Scene controls');
  const stage = await desktop.hostOf('S');
  const seen = () => stage.evaluate('window.seen').catch(() => undefined);

  await expect(panel).toContainText(/\d ms a frame, \d+ fps/);
  await panel.getByLabel('Time of day').selectOption('dusk');
  await panel.getByLabel('Season').selectOption('halloween');
  await panel.getByLabel('perfTier').selectOption('low');
  await panel.getByLabel('Test audio').check();
  const chosen = { tod: 'dusk', season: 'halloween', perfTier: 'low', isLoud: true };
  await expect.poll(seen).toEqual({ ...chosen, SAVE: 1 });
  edit(script, 'SAVE = 1', 'SAVE = 2');
  await expect.poll(seen).toEqual({ ...chosen, SAVE: 2 });
  await panel.getByLabel('Reduced motion').check();
  await expect.poll(seen).toEqual({ reducedMotion: true });
});

test('behind --url, hot updates and /wp-json work together, and errors name the source', async ({
  desktop,
}) => {
  const page = '<h1></h1><p></p><input><script type="module" src="/src/main.ts"></script>';
  const label = (code: string) => ({
    'src/label.ts': `interface Gone {\n  when: 'compiled';\n}\n${code}\nimport.meta.hot.accept();`,
  });
  const folder = writeFolder(app('a', page), {
    'deploy.sh': 'Not for the bundle, and so no fault.',
    'src/main.ts': `import './label';
      const posts = await (await fetch('/wp-json/wp/v2/posts?per_page=2')).json();
      document.querySelector('p').textContent = posts.length + ' posts';`,
    ...label("document.querySelector('h1').textContent = 'One';"),
  });
  const port = await freePort();
  const vite = await createServer({ root: folder, logLevel: 'silent', server: { port } });
  await vite.listen();
  try {
    const errors = await develop(desktop, folder, `http://localhost:${port}/`);
    const frame = await desktop.appOf('A');
    await expect(frame.locator('p')).toHaveText('2 posts');
    await frame.locator('input').fill('Unsaved');
    await expect.poll(() => vite.ws.clients.size).toBe(1);

    writeFiles(folder, label('setTimeout(() => mistake());'));
    await expect(errors).toContainText('src/label.ts:4');
    writeFiles(folder, label("document.querySelector('h1').textContent = 'Two';"));
    await expect(frame.locator('h1')).toHaveText('Two');
    await expect(frame.locator('input')).toHaveValue('Unsaved');
    await expect(errors).toBeHidden();
  } finally {
    await vite.close();
  }
});
