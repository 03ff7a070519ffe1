// The part of the released interface that takes a desktop. The rest is in test/unit/interface.
import { app, scene, widget, writeBundle } from '../support/bundles';
import { expect, test } from '../support/desktop';
import { keysOf, lostFrom } from '../support/released';
import { folderOf, installWallpapers, wallpaperEngine } from '../support/wallpapers';

/** The globals that a blank frame lacks, and their members. Libraries' insides are not ours. */
const GLOBALS = `(() => {
  const blank = document.documentElement.appendChild(document.createElement('iframe'));
  const usual = Object.getOwnPropertyNames(blank.contentWindow);
  blank.remove();
  const libraries = /(PIXI|React\\w*|given\\.app|events\\.hooks|\\.scenes|Widgets|wp\\.\\w+\\.\\w+)$/;
  const describe = (at, value, depth) => [
    value === null || value === undefined ? at : at + ': ' + typeof value,
    ...(depth > 0 && value && typeof value === 'object' && !Array.isArray(value) && !libraries.test(at)
      ? membersOf(value).flatMap((key) => describe(at + '.' + key, value[key], depth - 1))
      : []),
  ];
  const membersOf = (value) =>
    value && value !== Object.prototype && Object.getPrototypeOf(value)
      ? [...Object.getOwnPropertyNames(value), ...membersOf(Object.getPrototypeOf(value))]
          .filter((key) => key !== 'constructor')
      : [];
  return Object.getOwnPropertyNames(window)
    .filter((name) => !usual.includes(name) && /^(__odd|odd[A-Z]|(?!_|oddshell)[a-z]|PIXI|React)/i.test(name))
    .flatMap((name) => describe(name, window[name], 3));
})()`;
/** Only our own `smoke` and `preview` call these. */
const FOR_SMOKE = /debug\.(examine|visit|picture)/;

test("every released global, and every key of the desktop's verbs, is still there", async ({
  desktop,
}) => {
  const page = folderOf({ ...wallpaperEngine(), 'index.html': '<!doctype html><h1>Ours</h1>' });
  await installWallpapers(desktop.home, page);
  await desktop.startWith([
    scene('scene', 'setup(env) { window.given = env; }'),
    widget('widget', 'window.given = ctx; container.textContent = "Hello";'),
    app('app'),
    app('ware', '<h1>Hello</h1>', { type: undefined }),
  ]);
  const globals: string[] = [];
  const keys: string[] = [];
  for (const [kind, name, frameOf] of [
    ['scene', 'Scene', desktop.hostOf],
    ['widget', 'Widget', desktop.hostOf],
    ['app', 'App', desktop.appOf],
    ['parent of an app', 'App', desktop.hostOf],
    ['ware', 'Ware', desktop.appOf],
    ['Wallpaper Engine', 'Ember', desktop.appOf],
  ] as const) {
    await desktop.open(name.toLowerCase());
    const found = await (await frameOf.call(desktop, name)).evaluate<string[]>(GLOBALS);
    globals.push(
      ...found.filter((fact) => !FOR_SMOKE.test(fact)).map((fact) => `${kind}: ${fact}`),
    );
  }
  expect(lostFrom('globals', globals)).toEqual([]);

  for (const [verb, ...args] of [
    ['open', 'app'],
    ['wallpaper', 'scene', '--yes'],
    ['smoke', writeBundle(widget('tried'))],
  ]) {
    const { lines } = await desktop.cli(verb, ...args, '--json');
    keys.push(...lines.flatMap((line) => keysOf(`${verb} `, line)));
  }
  expect(lostFrom('desktop-json', keys)).toEqual([]);
});
