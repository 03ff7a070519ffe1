// The systems whose desktops are run: this machine's own, and Debian 13 in a folder.
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import envPaths from 'env-paths';
import {
  ELECTRON_PACKAGES,
  ensureFile,
  ensureProgram,
} from '../../src/main/electron-runtime/linux-packages';

export interface System {
  /** The folder that a login sees as `/`. */
  root: string;
  /** Adds those of the packages that it lacks. */
  install(packages: string[]): void;
}

const TOOLS = [
  ...['xvfb', 'xserver-xorg-core', 'xserver-xorg-video-dummy', 'x11-utils', 'x11-xserver-utils'],
  ...['xdotool', 'wmctrl', 'imagemagick', 'xterm', 'foot', 'dbus-x11', 'libglib2.0-bin'],
  ...['adwaita-icon-theme', 'librsvg2-common', 'dconf-service', 'libgl1-mesa-dri'],
];

/** The cases that run on it expect Debian 12. */
export const HOST: System = {
  root: '/',
  install(packages) {
    const all = [...TOOLS, ...packages];
    for (const name of all) ensureFile(`/usr/share/doc/${name}`, all);
  },
};

/** Built in the cache at first use. Logins only read it, so any number of them can share it. */
export const DEBIAN_13: System = {
  root: path.join(envPaths('oddshell', { suffix: '' }).cache, 'debian-13'),
  install(packages) {
    ensureProgram('debootstrap', 'debootstrap');
    mkdirSync(path.dirname(this.root), { recursive: true });
    const script = path.join(import.meta.dirname, 'install-debian.sh');
    const all = [...TOOLS, ...ELECTRON_PACKAGES, 'xauth', 'procps', ...packages];
    const alone = [`${this.root}.lock`, 'unshare', '--mount', '--pid', '--fork', '--kill-child'];
    execFileSync('flock', [...alone, 'sh', script, 'trixie', this.root, ...all], {
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  },
};
