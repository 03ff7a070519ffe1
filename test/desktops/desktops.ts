// How each of Debian 12's desktops is installed and started with no screen.
import { readdirSync, readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import type { Technique } from '../../src/shared/wallpaper';
import type { Session } from './session';
import { HOST, type System } from './systems';

export interface Desktop {
  system: System;
  technique: Technique;
  /** XDG_CURRENT_DESKTOP. */
  name: string;
  packages: string[];
  start(session: Session): Promise<void>;
  /** Ends the program that draws the desktop, and sees that it starts again. */
  restartShell?(session: Session): Promise<unknown>;
  /** Where its screen can be seen and clicked, if that is not the session's own display. */
  outerDisplay?: string;
}

export const GNOME = [
  'gnome-shell',
  'gnome-shell-extension-desktop-icons-ng',
  'gnome-shell-extension-appindicator',
];
export const DISPLAY = ':70';

/** Unless the test has started a server of its own. */
export async function startX(session: Session, type = 'x11') {
  if (!session.env.DISPLAY) {
    session.env.DISPLAY = DISPLAY;
    session.start('Xvfb', DISPLAY, '-screen', '0', '1280x720x24', '-noreset', '-dpi', '96');
  }
  session.env.XDG_SESSION_TYPE = type;
  await session.until('xset', 's', 'off');
  await session.startBuses();
}

export const untilWindow = (session: Session, name: string) =>
  session.until('sh', '-c', `wmctrl -lx | grep -i '${name}'`);

export async function startGnome(session: Session, args: string[], size = '1280x720') {
  await session.run(
    'gsettings',
    'set',
    'org.gnome.shell',
    'welcome-dialog-last-shown-version',
    "'999'",
  );
  const starts = () => readFileSync(session.logFile, 'utf8').split('GNOME Shell started').length;
  const before = starts();
  session.start('env', `MUTTER_DEBUG_DUMMY_MODE_SPECS=${size}`, 'gnome-shell', ...args);
  await expect.poll(starts, { timeout: 90_000 }).toBeGreaterThan(before);
  const shell = ['--session', '-d', 'org.gnome.Shell', '-o', '/org/gnome/Shell'];
  const leaveOverview = [
    'org.freedesktop.DBus.Properties.Set',
    'org.gnome.Shell',
    'OverviewActive',
    '<false>',
  ];
  await session.until('gdbus', 'call', ...shell, '-m', ...leaveOverview);
}

export async function prepareGnome(session: Session, type: string) {
  await startX(session, type);
  const extensions = "['ding@rastersoft.com', 'ubuntu-appindicators@ubuntu.com']";
  await session.run('gsettings', 'set', 'org.gnome.shell', 'enabled-extensions', extensions);
  // With no display manager, GNOME 48 puts up a banner about its lock screen.
  await session.run('gsettings', 'set', 'org.gnome.desktop.notifications', 'show-banners', 'false');
}

export async function startNestedGnome(session: Session, size?: string) {
  await startGnome(session, ['--nested', '--wayland', '--wayland-display', 'wayland-test'], size);
  const folder = session.env.XDG_RUNTIME_DIR;
  Object.assign(session.env, {
    WAYLAND_DISPLAY: 'wayland-test',
    DISPLAY: /public X11 display (:\d+)/.exec(readFileSync(session.logFile, 'utf8'))?.[1],
    XAUTHORITY: `${folder}/${readdirSync(folder).find((name) => name.includes('Xwaylandauth'))}`,
  });
  await session.run('dbus-update-activation-environment', 'WAYLAND_DISPLAY');
}

export async function preparePlasma(session: Session) {
  await session.write('.config/startkderc', '[General]\nsystemdBoot=false\n');
  await session.write('.config/kscreenlockerrc', '[Daemon]\nAutolock=false\n');
  await session.write('.config/ksplashrc', '[KSplash]\nEngine=none\nTheme=None\n');
  await session.write('.config/kwinrc', '[Desktops]\nNumber=2\n');
}

export const DESKTOPS = {
  'xfce-4.18': {
    system: HOST,
    technique: 'backdrop',
    name: 'XFCE',
    packages: ['xfce4-session', 'xfdesktop4', 'xfwm4', 'xfce4-panel'],
    async start(session) {
      await startX(session);
      session.start('xfce4-session');
      await untilWindow(session, 'xfdesktop');
    },
    async restartShell(session) {
      await session.end('xfdesktop');
      session.start('xfdesktop');
    },
  },
  mate: {
    system: HOST,
    technique: 'backdrop',
    name: 'MATE',
    packages: ['mate-session-manager', 'marco', 'caja', 'mate-panel', 'mate-settings-daemon'],
    async start(session) {
      await startX(session);
      session.start('mate-session');
      await untilWindow(session, 'caja');
    },
    restartShell: (session) => session.end('caja'),
  },
  plasma: {
    system: HOST,
    technique: 'plasma-plugin',
    name: 'KDE',
    packages: ['plasma-workspace', 'plasma-desktop', 'kwin-x11', 'breeze'],
    async start(session) {
      await preparePlasma(session);
      await startX(session);
      session.start('startplasma-x11');
      await untilWindow(session, 'plasmashell.*Desktop');
    },
    async restartShell(session) {
      await session.end('plasmashell');
      session.start('plasmashell');
    },
  },
  // It loads our extension as a script, and not as a module.
  'gnome-43': {
    system: HOST,
    technique: 'gnome-wayland',
    name: 'ubuntu:GNOME',
    packages: [...GNOME, 'xwayland'],
    outerDisplay: DISPLAY,
    async start(session) {
      await prepareGnome(session, 'wayland');
      // GNOME finds new extensions only as it starts.
      await session.cli('wallpaper', 'extension', 'install');
      await startNestedGnome(session);
    },
  },
} satisfies Record<string, Desktop>;

/** A window manager alone, to compare costs with. */
export const PLAIN: Desktop = {
  system: HOST,
  technique: 'desktop-window',
  name: '',
  packages: ['openbox'],
  async start(session) {
    await startX(session);
    session.start('openbox');
    await session.until('wmctrl', '-m');
  },
};
