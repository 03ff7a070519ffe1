import { expect, test } from 'vitest';
import { outlookFor } from '../../../src/main/os/outlook';
import type { Survey } from '../../../src/main/os/survey';

const bare: Survey = { protocols: null, hasBackdrop: true, knowsDesktopWindows: true };
const icons = (program: string, hasAlpha: boolean, ...version: number[]) => ({
  icons: { program, hasAlpha, version },
});

test.each<[string, Partial<Survey>, string, boolean]>([
  ['a window manager alone', {}, 'desktop-window', false],
  ['one that knows no desktop windows', { knowsDesktopWindows: false }, 'desktop-window', true],
  ['Cinnamon', icons('nemo-desktop', true), 'restack', false],
  ['Cinnamon with no compositor', icons('nemo-desktop', false), 'over-icons', true],
  ['Xfce 4.18', icons('xfdesktop', false, 4, 18), 'backdrop', false],
  ['Xfce 4.20', icons('xfdesktop', false, 4, 20), 'over-icons', true],
  ['MATE with no backdrop', { ...icons('caja', false), hasBackdrop: false }, 'over-icons', true],
  ['Plasma 5', icons('plasmashell', true, 5, 27), 'plasma-plugin', false],
  ['Plasma 6', icons('plasmashell', true, 6, 1), 'over-icons', true],
  ['LXQt', icons('pcmanfm-qt', true), 'over-icons', true],
  ['sway', { protocols: ['zwlr_layer_shell_v1'] }, 'layer-shell', false],
  ['GNOME on Wayland', { protocols: ['gtk_shell1'] }, 'gnome-wayland', false],
  [
    'Plasma on Wayland',
    { protocols: ['zwlr_layer_shell_v1', 'org_kde_plasma_shell'] },
    'desktop-window',
    true,
  ],
  ['an unknown compositor', { protocols: [] }, 'desktop-window', true],
])('%s', (_, found, technique, isWarned) => {
  const outlook = outlookFor({ ...bare, ...found }, true);
  expect([outlook.technique, outlook.warning !== null]).toEqual([technique, isWarned]);
});

test("Plasma's settings are left alone until the user has agreed", () => {
  expect(outlookFor({ ...bare, ...icons('plasmashell', true, 5, 27) }, false)).toMatchObject({
    technique: 'over-icons',
    change: expect.stringContaining('wallpaper type'),
  });
});
