import { expect, test, vi } from 'vitest';
import { desktopOf } from '../../../src/main/os/desktops';
import type { Survey } from '../../../src/main/os/survey';

const versions = vi.hoisted(() => new Map<string, number[]>());
vi.mock('../../../src/main/os/survey', async (original) => ({
  ...(await original()),
  versionOf: async (program: string) => versions.get(program) ?? [],
}));

type Found = Partial<Survey> & { version?: number[] };
const bare: Survey = {
  platform: 'linux',
  name: '',
  protocols: null,
  isSway: false,
  hasBackdrop: true,
  isComposited: true,
  knowsDesktopWindows: true,
};
const KWIN = ['zwlr_layer_shell_v1', 'org_kde_plasma_shell'];
const icons = (program: string, hasAlpha: boolean, ...version: number[]) => ({
  icons: { program, hasAlpha },
  version,
});

function describe({ version = [], ...found }: Found) {
  versions.set(found.icons?.program ?? 'plasmashell', version);
  return desktopOf({ ...bare, ...found });
}

test.each<[string, Found, string, boolean]>([
  ['a window manager alone', {}, 'desktop-window', false],
  ['one that knows no desktop windows', { knowsDesktopWindows: false }, 'desktop-window', true],
  ['Cinnamon', icons('nemo-desktop', true), 'restack', false],
  ['Cinnamon with no compositor', icons('nemo-desktop', false), 'over-icons', true],
  ['Xfce 4.18', icons('xfdesktop', false, 4, 18), 'backdrop', false],
  ['Xfce 4.20', icons('xfdesktop', false, 4, 20), 'cut-out', false],
  ['MATE with no backdrop', { ...icons('caja', false), hasBackdrop: false }, 'over-icons', true],
  ['Plasma 5', icons('plasmashell', true, 5, 27), 'plasma-plugin', false],
  [
    'Plasma 5 with no compositor',
    { ...icons('plasmashell', true, 5, 27), isComposited: false },
    'plasma-frames',
    false,
  ],
  ['Plasma 6 on X11', icons('plasmashell', false, 6, 3), 'plasma-frames', false],
  ['Plasma 6 on Wayland', { protocols: KWIN, version: [6, 3] }, 'plasma-plugin', false],
  ['Plasma 5 on Wayland', { protocols: KWIN, version: [5, 27] }, 'plasma-frames', true],
  ['LXQt', icons('pcmanfm-qt', true), 'over-icons', true],
  ['sway', { protocols: ['zwlr_layer_shell_v1'] }, 'layer-shell', false],
  ['GNOME on Wayland', { protocols: ['gtk_shell1'] }, 'gnome-wayland', false],
  ['an unknown compositor', { protocols: [] }, 'desktop-window', true],
  ['macOS', { platform: 'darwin' }, 'desktop-level', false],
  ['Windows', { platform: 'win32' }, 'explorer-child', false],
])('%s', async (_, found, technique, isWarned) => {
  const { wallpaper } = await describe(found);
  expect([wallpaper.technique, wallpaper.warning !== null]).toEqual([technique, isWarned]);
});

test("Plasma's settings are not changed unasked", async () => {
  const { wallpaper } = await describe(icons('plasmashell', true, 5, 27));
  expect(wallpaper.change).toContain('wallpaper type');
});

test('XWayland is not asked how long a Wayland session has been idle', async () => {
  expect((await describe({})).idle).not.toBeNull();
  expect((await describe({ protocols: [] })).idle).toBeNull();
  expect((await describe({ protocols: ['ext_idle_notifier_v1'] })).idle).not.toBeNull();
});
