import { expect, test } from 'vitest';
import { coerceSetting, settingField, settingFieldsOf } from '../../../src/shared/bundle-settings';
import { candidateOf, scene } from '../../support/bundles';
import { folderOf, inspectWallpaper, lively, wallpaperEngine } from '../../support/wallpapers';

type Control = { type: string; value?: unknown } & Record<string, unknown>;

/** The same control as each format declares it. */
const READERS = {
  lively: (a: Control) => inspectWallpaper(folderOf(lively({}, { a }))),
  'wallpaper engine': (given: Control) => {
    const a = { ...given, type: given.type.replace('checkbox', 'bool') };
    return inspectWallpaper(folderOf(wallpaperEngine({}, { properties: { a } })));
  },
  wp: ({ value, ...rest }: Control) =>
    candidateOf(scene('s', '', { settings: [{ key: 'a', default: value, ...rest }] })),
};

async function expectEach(control: Control, field: object, warnings: unknown[] = []) {
  for (const [format, read] of Object.entries(READERS)) {
    const { manifest, warnings: said } = await read(control);
    expect([settingFieldsOf(manifest), said], format).toMatchObject([[field], warnings]);
  }
}

test.each([
  ...[
    ...['#3366CC ', '3366cc', '#36c', '0x3366cc', '#FF3366CC', '#3366ccff', 'rgb(51, 102, 204)'],
    ...['0.2 0.4 0.8', '0,2 0,4 0,8', '0.2,0.4,0.8', '0,2; 0,4; 0,8', '51 102 204', '51, 102, 204'],
  ].map((value) => ['color', value, '#3366cc']),
  ['color', 'Red', '#ff0000'],
  ['color', '1 1 1', '#ffffff'],
  ['color', '1.2 0 0', '#ff0000'],
  ...['False', 'FALSE', 'off', 'no', 0, '0'].map((value) => ['checkbox', value, false]),
  ['checkbox', 'True', true],
  ['slider', '1,5', 1.5],
  ['slider', '0,125', 0.125],
  ['slider', ' 7 ', 7],
] as [string, unknown, unknown][])('the %s %j is read as %j', async (type, value, meant) => {
  await expectEach({ type, value }, { default: meant });
});

test.each([
  ['color', 'sunset', '#000000'],
  ['color', '#3366cc80', '#3366cc'],
  ['checkbox', 'maybe', false],
  ['slider', 'n/a', 0],
  ['slider', '', 0],
  ['slider', '1,500', 0],
])('the %s %j is warned of', async (type, value, instead) => {
  await expectEach({ type, value }, { default: instead }, [
    expect.stringContaining(
      `"a" was read as ${JSON.stringify(instead)}. It is written as "${value}"`,
    ),
  ]);
});

test("a slider's ends are read in the same way, and its null is warned of", async () => {
  await expectEach(
    { type: 'slider', min: '2,5', max: '0,5', step: 'fine' },
    { default: 0.5, range: { min: 0.5, max: 2.5, step: 1 } },
    [expect.stringContaining('"step"')],
  );
  expect((await READERS.lively({ type: 'slider', value: null })).warnings).toHaveLength(1);
});

test('a value that is set later is read in the same way', () => {
  expect(coerceSetting(settingField('a', 'checkbox', ''), 'False')).toBe(false);
  expect(coerceSetting(settingField('a', 'number', ''), '1,5')).toBe(1.5);
});

test.each([
  [1.5, '1.5.0'],
  ['1,5', '1.5.0'],
  ['v2.0.1', '2.0.1'],
  [3, '3.0.0'],
  [0, '1.0.0'],
])('the version %j is %s', async (Version, version) => {
  const { manifest } = await inspectWallpaper(folderOf(lively({ Version })));
  expect(manifest.version.split('+')[0]).toBe(version);
});

test.each([
  [{ type: 'checkbox' }, 1000],
  [{ type: 'folderDropdown', folder: 'art', filter: '*.txt' }, 200],
])('settings past the limit are left out with a warning (%j)', async (control, kept) => {
  const many = (count: number, entry: (at: number) => [string, unknown]) =>
    Object.fromEntries(Array.from({ length: count }, (_, at) => entry(at)));
  const controls = many(5000, (at) => [`s${at}`, control]);
  const art = many(100, (at) => [`art/${at}.txt`, '']) as Record<string, string>;
  const { manifest, warnings } = await inspectWallpaper(folderOf(lively({}, controls, '', art)));
  expect(settingFieldsOf(manifest)).toHaveLength(kept);
  expect(warnings).toEqual([expect.stringContaining(`first ${kept} of its 5000`)]);
});
