import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import {
  app,
  cursorSet,
  iconSet,
  png,
  scene,
  widget,
  writeBundle,
  type Fixture,
} from '../support/bundles';
import { NO_DISPLAY, oddshell } from '../support/cli';
import { expect, test } from '../support/desktop';
import { temporaryFolder } from '../support/scratch';
import { folderOf, lively } from '../support/wallpapers';

test('smoke passes a sound bundle of each type, with its own display, and leaves the library alone', async () => {
  const home = temporaryFolder();
  const screenshots = path.join(temporaryFolder(), 'new');
  const bundles = [app('a'), cursorSet('c'), iconSet('i'), scene('s'), widget('w')];
  const files = bundles.map((bundle) => writeBundle(bundle));
  const { code, lines, stderr } = await oddshell(
    home,
    ['smoke', ...files, '--screenshots', screenshots, '--json'],
    NO_DISPLAY,
  );
  expect(lines).toMatchObject(
    bundles.map(({ slug }, index) => ({ file: files[index], ok: true, slug, warnings: [] })),
  );
  expect(code).toBe(0);
  expect(readdirSync(screenshots)).toEqual([
    'a.png',
    'c.png',
    'i.png',
    'report.html',
    's.png',
    'w.png',
  ]);
  expect(stderr).toContain(`[2/5] Trying ${files[1]}`);
  expect(readdirSync(home)).toEqual([]);
});

test("smoke warns of what ODD's tester fails, and --strict fails it", async () => {
  const careless = app(
    'a',
    `<canvas id="empty"></canvas><canvas id="drawn"></canvas><div style="width: 600px">Wide</div>
     <button onclick="localStorage.clicked = localStorage['odd.a.fine'] = 1">Save</button>
     <script>
       onkeydown = ({ key }) => key === 'ArrowUp' && mistake();
       onkeyup = () => drawn.getContext('2d').fillRect(9, 9, 9, 9);
     </script>`,
    { name: '<i>A</i>' },
  );
  const file = writeBundle(careless);
  const report = path.join(temporaryFolder(), 'smoke.html');
  const smoke = (...flags: string[]) =>
    oddshell(temporaryFolder(), ['smoke', file, '--json', ...flags]);

  const { code, lines } = await smoke('--report', report);
  expect(lines[0].warnings).toEqual([
    expect.stringMatching(/mistake is not defined \(index\.html:4:/),
    'Its canvas #empty is blank.',
    expect.stringContaining('key "clicked"'),
    expect.stringMatching(/phone width of 390 px it overflows sideways by 2\d\d px/),
  ]);
  expect(code).toBe(0);
  const page = readFileSync(report, 'utf8');
  expect(page.match(/<img src="data:image\/jpeg/g)).toHaveLength(3);
  expect(page).toContain('&lt;i&gt;A');
  expect(page).toContain('Its canvas #empty is blank.');
  expect(await smoke('--strict')).toMatchObject({
    code: 1,
    lines: [{ code: 'uncaught_error', message: expect.stringContaining('overflows') }],
  });
});

test('smoke warns of what a bundle had to do without', async () => {
  const mesh = `setup({ app, PIXI }) { app.stage.addChild(new PIXI.Graphics().circle(9, 9, 99).fill('red'),
    new PIXI.MeshPlane({ texture: PIXI.Texture.WHITE })); }`;
  const files = [
    scene('s', mesh),
    scene('s', "async setup() { await fetch('https://api.invalid/'); }"),
  ].map((bundle) => writeBundle(bundle));
  expect((await oddshell(temporaryFolder(), ['smoke', ...files, '--json'])).lines).toMatchObject([
    { ok: true, warnings: [expect.stringContaining('a mesh')] },
    { ok: true, warnings: [expect.stringMatching(/api\.invalid.*stopped it.*Failed to fetch/)] },
  ]);
});

test('smoke --strict passes an imported page, unless it shows next to nothing but black', async () => {
  const stalled = `<body style="margin: 0; background: #000; color: #888; height: 200vh">
    <div style="height: 4px; background: #fff"></div><p style="margin: 40px">Loading`;
  const folders = [lively(), lively({}, {}, '', { 'index.html': stalled })].map(folderOf);
  const { lines } = await oddshell(temporaryFolder(), ['smoke', ...folders, '--strict', '--json']);
  expect(lines).toMatchObject([{ ok: true }, { ok: false, code: 'blank' }]);
});

const throwing = (hook: string) => scene('s', `${hook}() { throw new Error('Broken ${hook}'); }`);
const BROKEN: Record<string, [bundle: Fixture, code: string, said: string][]> = {
  apps: [
    [app('a', 'Text<script>missing()</script>'), 'uncaught_error', 'missing is not defined'],
    [
      app('a', 'Text<script>setTimeout(() => Promise.reject(new Error("Later")), 200)</script>'),
      'uncaught_error',
      'Later',
    ],
    [app('a', 'Text<img src="gone.png">'), 'missing_file', 'gone.png'],
    [app('a', '<div id="root"></div>'), 'blank', 'shows nothing'],
    [app('a', 'Text', { native: { script: 'a.js' } }), 'cannot_run', 'native'],
    [app('a', 'Text<script>for (;;);</script>'), 'hang', 'stopped responding'],
  ],
  'widgets and sets': [
    [widget('w', '', {}, { 'widget.js': '' }), 'never_mounted', 'odd/w'],
    [
      widget(
        'w',
        'container.append("Text"); __odd.events.emit("odd.error", { message: "Caught" });',
      ),
      'uncaught_error',
      'Caught',
    ],
    [widget('w', ''), 'blank', 'shows nothing'],
    [iconSet('i', png(64, 64, [0, 0, 0]).subarray(0, 33)), 'blank', 'icon.png'],
  ],
  scenes: [
    [scene('s', 'setup() {}'), 'blank', 'draws nothing'],
    [throwing('onResize'), 'uncaught_error', 'Broken onResize'],
    [throwing('stillFrame'), 'uncaught_error', 'Broken stillFrame'],
    [throwing('cleanup'), 'uncaught_error', 'Broken cleanup'],
  ],
};

for (const [kind, cases] of Object.entries(BROKEN)) {
  test(`smoke fails broken ${kind}, and goes on to the next`, async () => {
    const files = cases.map(([bundle]) => writeBundle(bundle));
    const { code, lines } = await oddshell(temporaryFolder(), ['smoke', ...files, '--json']);
    expect(lines).toMatchObject(
      cases.map(([, code, said]) => ({ ok: false, code, message: expect.stringContaining(said) })),
    );
    expect(code).toBe(1);
  });
}

test('with no display, starting says so and leaves a screenshot', async () => {
  test.skip(process.platform !== 'linux', 'Other systems always have a display.');
  const { code, stdout, stderr } = await oddshell(temporaryFolder(), [], NO_DISPLAY);
  expect(stderr).toContain('There is no display');
  expect(statSync(stdout.replace('Screenshot: ', '').trim()).size).toBeGreaterThan(100_000);
  expect(code).toBe(0);
});
