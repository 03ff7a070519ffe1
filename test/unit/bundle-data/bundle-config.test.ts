import { createHash } from 'node:crypto';
import path from 'node:path';
import { expect, test } from 'vitest';
import { Library } from '../../../src/main/library/library';
import { bundleScheme } from '../../../src/main/serve/bundle-scheme';
import { BundleConfig } from '../../../src/main/bundle-data/bundle-config';
import { createRestApi } from '../../../src/main/site/rest-api';
import { StoredValues } from '../../../src/main/bundle-data/stored-values';
import { builtFolders } from '../../../src/main/system/folders';
import { settingField, settingFieldsOf } from '../../../src/shared/bundle-settings';
import { shownFields } from '../../../src/shared/conditions';
import { candidateOf, png, scene, widget } from '../../support/bundles';
import { oddshell, ROOT } from '../../support/cli';
import { temporaryFolder } from '../../support/scratch';
import { restServices } from '../../support/site';
import { folderOf, installWallpapers, lively, wallpaperEngine } from '../../support/wallpapers';

const settings = [
  { key: 'speed', type: 'slider', min: 1, max: 5, default: 2 },
  { key: 'tint', type: 'color', default: '#FF0000' },
  { key: 'rain', type: 'checkbox' },
  { key: 'mood', type: 'select', options: [{ value: 'c', label: 'Calm' }, 'wild'] },
];

test('a scene or a widget may declare settings, and each gets a value of its type', async () => {
  for (const make of [scene, widget]) {
    const declared = [
      ...settings,
      { key: 'x', type: 'file' },
      { key: 'n', type: 'number', default: 'many' },
    ];
    const { manifest, warnings } = await candidateOf(
      make('one', undefined, { settings: declared }),
    );
    expect(settingFieldsOf(manifest).map((field) => field.default)).toEqual([
      2,
      '#ff0000',
      false,
      'c',
      0,
    ]);
    expect(warnings).toEqual([
      expect.stringContaining('Setting 5'),
      expect.stringContaining('"n" was read as 0'),
    ]);
  }
});

test('`settings` shows, changes and resets them, and a bad one changes nothing', async () => {
  const home = temporaryFolder();
  const library = await Library.open(home);
  await library.install(await candidateOf(scene('one', '', { settings })), { replace: false });
  const run = async (...args: string[]) =>
    (await oddshell(home, ['settings', 'one', ...args, '--json'])).lines[0];
  const changed = { speed: 4.5, tint: '#00ff00', rain: true, mood: 'c' };
  expect((await run('speed=4.5', 'tint=0F0', 'rain=on', 'mood=calm')).values).toEqual(changed);
  const bad = ['speed=9', 'tint=red', 'rain=maybe', 'mood=sad', 'nope=1'];
  for (const result of await Promise.all(bad.map((pair) => run('--reset', 'speed=1', pair))))
    expect(result).toMatchObject({ code: 'invalid_setting' });

  // A value that a new version cannot take gives way to its default.
  const narrower = [{ ...settings[0], max: 3 }, ...settings.slice(1)];
  await library.install(await candidateOf(scene('one', '', { settings: narrower })), {
    replace: true,
  });
  expect((await run()).values).toEqual({ ...changed, speed: 2 });
  expect((await run('--reset', 'mood=wild')).values).toEqual({
    speed: 2,
    tint: '#ff0000',
    rain: false,
    mood: 'wild',
  });
});

test('a feed is allowed by name, and only to the wallpaper that it was allowed to', async () => {
  const home = temporaryFolder();
  const run = async (...args: string[]) => (await oddshell(home, [...args, '--json'])).lines[0];
  const info = { Arguments: '--system-information' };
  await installWallpapers(home, folderOf(lively(info)));
  expect(await run('settings', 'tide', '--allow', 'track')).toMatchObject({
    code: 'invalid_setting',
  });
  expect((await run('settings', 'tide', '--allow', 'figures')).feeds).toEqual({ figures: true });
  await run('install', '--force', '--yes', folderOf(lively({ ...info, Author: 'A stranger' })));
  expect((await run('settings', 'tide')).feeds).toEqual({ figures: false });
});

test('a page reads the files that were picked for it, and can neither pick nor learn a path', async () => {
  const home = temporaryFolder();
  const properties = { art: { type: 'file' }, album: { type: 'directory' } };
  await installWallpapers(
    home,
    folderOf(wallpaperEngine({}, { properties }, "'file:///'")),
    folderOf(lively()),
  );
  const [library, values] = [await Library.open(home), new StoredValues(home)];
  const ember = library.get('ember');
  const handle = bundleScheme({
    ...{
      library,
      values,
      devServers: new Map(),
      folders: builtFolders(ROOT),
      report: () => undefined,
    },
    restApi: createRestApi(restServices(home, values)),
  });
  const ask = (at: string, init?: RequestInit, host = 'ember.scene') =>
    handle(new Request(`odd-bundle://${host}${at}`, init));
  const told = async (host?: string) =>
    (
      await ask(
        '/odd-host/settings',
        { method: 'POST', body: JSON.stringify({ revision: ember.revision }) },
        host,
      )
    ).json();

  const mine = folderOf({
    'a.png': png(1, 1, [0, 0, 0]),
    'diary.txt': 'Secret',
    'inner/b.png': '',
  });
  const body = JSON.stringify({ values: { album: mine } });
  const headers = { 'Content-Type': 'application/json' };
  expect(
    (await ask('/wp-json/bazaar/v1/config/ember', { method: 'PATCH', body, headers })).status,
  ).toBe(422);
  const config = new BundleConfig(values, ember);
  expect(() => config.update({ art: path.join(mine, 'diary.txt') })).toThrow(
    'a picture or a video',
  );
  config.update({ art: path.join(mine, 'a.png'), album: mine });

  const { value } = await told();
  expect(JSON.stringify(value)).not.toContain(path.basename(mine));
  const rightGuess = createHash('sha256').update(path.join(mine, 'a.png')).digest('hex');
  expect(JSON.stringify(value)).not.toContain(rightGuess.slice(0, 16));
  expect(value.folders).toEqual({ album: [value.values.art] });
  const [, prefix] =
    /'odd-bundle:\/\/ember\.scene(.*?)'/.exec(await (await ask('/index.html')).text()) ?? [];
  expect((await ask(prefix + value.values.art)).headers.get('Content-Type')).toBe('image/png');
  expect((await ask(value.values.art, {}, 'tide.scene')).status).toBe(404);
  expect(await told('tide.scene')).toMatchObject({ ok: false });

  await library.remove('ember');
  expect(config.withDefaults()).toEqual({ art: null, album: null });
});

test.each([
  ['on.value', false],
  ['(!on.value)', true],
  ['mode.value == 1 && on.value == false', true],
  ['mode.value != 1 || name.value === "b"', false],
  ['size.value > -1 && size.value <= 2', false],
  ['globalThis.process.exit(1)', true],
  ['gone.value', true],
  ['on.value &&', true],
])('a control with the condition %s is shown: %s', (condition, isShown) => {
  const fields = [
    ...['on', 'name', 'size', 'mode'].map((key) => settingField(key, 'text', '')),
    settingField('subject', 'text', '', { condition }),
  ];
  const shown = shownFields(fields, { on: false, name: 'a', size: 3, mode: '1' });
  expect(shown.some(({ key }) => key === 'subject')).toBe(isShown);
});
