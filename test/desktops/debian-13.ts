// How each of Debian 13's desktops is installed and started with no screen. Its Wayland
// compositors are nested in an X server, where xdotool gives them real input.
import {
  DESKTOPS,
  DISPLAY,
  GNOME,
  prepareGnome,
  preparePlasma,
  startGnome,
  startX,
  untilWindow,
  type Desktop,
} from './desktops';
import type { Session } from './session';
import { DEBIAN_13 } from './systems';

const PLASMA = ['plasma-workspace', 'plasma-desktop', 'breeze', 'qdbus-qt6'];
const PLASMA_SHELL = ['qdbus6', 'org.kde.plasmashell', '/PlasmaShell'];

/** Sends the login's later programs, and those that its bus starts, to a nested compositor. */
async function enterCompositor(session: Session) {
  const socket = `cd "$XDG_RUNTIME_DIR" && ls -d wayland-? && test -S /tmp/.X11-unix/X0`;
  session.env.WAYLAND_DISPLAY = await session.until('sh', '-c', socket);
  session.env.DISPLAY = ':0';
  await session.run('dbus-update-activation-environment', 'WAYLAND_DISPLAY', 'DISPLAY');
}

async function startWlroots(session: Session, ...command: string[]) {
  await startX(session, 'wayland');
  session.start('env', 'WLR_BACKENDS=x11', 'WLR_RENDERER=pixman', ...command);
  await enterCompositor(session);
}

async function preparePlasma6(session: Session, type: string) {
  await preparePlasma(session);
  Object.assign(session.env, {
    KDE_FULL_SESSION: 'true',
    KDE_SESSION_VERSION: '6',
    XDG_MENU_PREFIX: 'plasma-',
  });
  await startX(session, type);
}

async function startPlasmaShell(session: Session) {
  session.start('plasmashell');
  const script = 'print(panels().length)';
  await session.until('sh', '-c', `${PLASMA_SHELL.join(' ')} evaluateScript '${script}' | grep 1`);
}

async function restartPlasmaShell(session: Session) {
  await session.end('plasmashell');
  await startPlasmaShell(session);
}

/** Each output is a window of 1280x720 on the outer display, which must have room for them. */
export function plasma6Wayland(outputs = 1): Desktop {
  return {
    system: DEBIAN_13,
    technique: 'plasma-plugin',
    name: 'KDE',
    packages: [...PLASMA, 'kwin-wayland', 'qt6-wayland', 'xwayland'],
    outerDisplay: DISPLAY,
    async start(session) {
      await preparePlasma6(session, 'wayland');
      const size = ['--width=1280', '--height=720', `--output-count=${outputs}`];
      const nested = [`--x11-display=${DISPLAY}`, '--xwayland', '--no-lockscreen', ...size];
      // With no GPU, a nested KWin can only draw with QPainter.
      session.start('env', 'KWIN_COMPOSE=Q', 'kwin_wayland', ...nested);
      await enterCompositor(session);
      // With no window manager out there, the outputs' windows lie on top of each other.
      const outer = ['env', `DISPLAY=${DISPLAY}`];
      const listing = await session.until(
        ...outer,
        'sh',
        '-c',
        'xwininfo -root -children | grep KDE',
      );
      for (const [index, line] of listing.split('\n').toReversed().entries())
        await session.run(
          ...outer,
          'xdotool',
          'windowmove',
          line.trim().split(' ')[0],
          `${1280 * index}`,
          '0',
        );
      await startPlasmaShell(session);
    },
    restartShell: restartPlasmaShell,
  };
}

export const PLASMA_6 = {
  'plasma-6-wayland': plasma6Wayland(),
  'plasma-6-x11': {
    system: DEBIAN_13,
    technique: 'plasma-frames',
    name: 'KDE',
    packages: [...PLASMA, 'kwin-x11'],
    async start(session) {
      await preparePlasma6(session, 'x11');
      // KWin would not composite on llvmpipe unless told to.
      session.start('env', 'KWIN_COMPOSE=O2', 'kwin_x11');
      await session.until('wmctrl', '-m');
      await startPlasmaShell(session);
    },
    restartShell: restartPlasmaShell,
  },
} satisfies Record<string, Desktop>;

export const DEBIAN_13_DESKTOPS = {
  ...PLASMA_6,
  'gnome-48': { ...DESKTOPS['gnome-43'], system: DEBIAN_13 },
  'gnome-48-x11': {
    system: DEBIAN_13,
    technique: 'restack',
    name: 'GNOME',
    packages: GNOME,
    async start(session) {
      await prepareGnome(session, 'x11');
      await startGnome(session, ['--x11']);
      await untilWindow(session, 'gjs');
    },
    async restartShell(session) {
      await session.end('gnome-shell');
      await startGnome(session, ['--x11']);
    },
  },
  'xfce-4.20': { ...DESKTOPS['xfce-4.18'], system: DEBIAN_13, technique: 'cut-out' },
  'cinnamon-6.4': {
    system: DEBIAN_13,
    technique: 'restack',
    name: 'X-Cinnamon',
    packages: ['cinnamon', 'cinnamon-session', 'nemo'],
    async start(session) {
      // Its notice that there is no GPU would lie over the desktop.
      session.env.CINNAMON_2D = '1';
      // Or an icon that is dragged would spring back.
      await session.write(
        '.config/nemo/desktop-metadata',
        '[desktop-monitor-0]\nnemo-icon-view-auto-layout=false\n',
      );
      await startX(session);
      session.start('cinnamon-session', '--session', 'cinnamon');
      await untilWindow(session, 'nemo-desktop');
    },
    async restartShell(session) {
      await session.end('cinnamon');
      session.start('cinnamon', '--replace');
    },
  },
  'lxqt-2.1': {
    system: DEBIAN_13,
    technique: 'cut-out',
    name: 'LXQt',
    packages: ['lxqt-session', 'lxqt-panel', 'lxqt-themes', 'pcmanfm-qt', 'openbox'],
    async start(session) {
      await session.write('.config/lxqt/session.conf', '[General]\nwindow_manager=openbox\n');
      await session.write('.config/lxqt/lxqt.conf', '[General]\nicon_theme=Adwaita\n');
      // Or a new folder would be sorted before the icons that it starts with, and move them all.
      const defaults = await session.run('cat', '/usr/share/pcmanfm-qt/lxqt/settings.conf');
      await session.write(
        '.config/pcmanfm-qt/lxqt/settings.conf',
        defaults.replace(/^DesktopShortcuts=.*/m, ''),
      );
      await startX(session);
      session.start('startlxqt');
      await untilWindow(session, 'pcmanfm-qt');
    },
    async restartShell(session) {
      await session.end('pcmanfm-qt');
      session.start('pcmanfm-qt', '--desktop', '--profile=lxqt');
    },
  },
  'sway-1.10': {
    system: DEBIAN_13,
    technique: 'layer-shell',
    name: 'sway',
    packages: ['sway', 'swaybg', 'xwayland', 'grim'],
    outerDisplay: DISPLAY,
    async start(session) {
      const config =
        'output * resolution 1280x720 bg #335533 solid_color\nbar {\n  position top\n}\n';
      session.env.SWAYSOCK = `${session.env.XDG_RUNTIME_DIR}/sway`;
      await startWlroots(session, 'sway', '-c', await session.write('sway.conf', config));
      await session.until('swaymsg', 'nop');
    },
  },
  labwc: {
    system: DEBIAN_13,
    technique: 'layer-shell',
    name: 'labwc:wlroots',
    packages: ['labwc', 'swaybg', 'wlr-randr', 'xwayland'],
    outerDisplay: DISPLAY,
    async start(session) {
      await startWlroots(session, 'labwc');
      await session.until('wlr-randr', '--output', 'X11-1', '--custom-mode', '1280x720');
      session.start('swaybg', '--color', '#335533');
    },
  },
} satisfies Record<string, Desktop>;
