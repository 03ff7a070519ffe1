// What makes an app look like a program of its own: its launcher, and its place in the taskbar.
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { shell, type BrowserWindow } from 'electron';
import ownPicture from '../../../resources/icons/oddshell.svg?inline';
import { assertApp, type BundleOf } from '../../shared/bundle';
import { CodedError } from '../../shared/errors';
import { identityOf } from '../launchers/formats';
import { Launchers, type WriteLink } from '../launchers/launchers';
import type { Library } from '../library/library';
import { installedIcon } from '../serve/inline-pictures';
import { LAUNCH_FLAGS } from '../system/launch-flags';
import { windowsLine } from '../system/quoting';
import { drawIcon } from './launcher-icon';
import { ownCommand } from './own-command';
import type { ShellWindows } from './shell-windows';

const commandFor = (home: string, slug: string): string[] =>
  ownCommand(home, `${LAUNCH_FLAGS.openApp}=${slug}`);

/** Gives its path. */
export async function addLauncher(library: Library, app: BundleOf<'app'>): Promise<string> {
  const { slug, name, description } = app.manifest;
  const png = await drawIcon(await installedIcon(library, app), name);
  const launcher = { slug, name, description, command: commandFor(library.home, slug) };
  return new Launchers(library.home).add(launcher, png, writeLink);
}

/** Gives its path. */
export async function addOwnLauncher(home: string): Promise<string> {
  const [name, description] = ['Oddshell', 'Live wallpapers, widgets and small apps'];
  const png = await drawIcon(ownPicture, name, { hasTile: true });
  const launcher = { slug: null, name, description, command: ownCommand(home) };
  return new Launchers(home).add(launcher, png, writeLink);
}

const writeLink: WriteLink = (file, { command: [target = '', ...args], icon, identity }) => {
  mkdirSync(path.dirname(file), { recursive: true });
  const link = { target, args: windowsLine(args), icon, iconIndex: 0, appUserModelId: identity };
  if (!shell.writeShortcutLink(file, link))
    throw new CodedError(
      'write_failed',
      `"${file}" cannot be written. Check that folder's permissions.`,
    );
};

/** A taskbar reads a window's identity as it appears. On macOS only a process can have one. */
export async function showAsItsOwnProgram(
  window: BrowserWindow,
  home: string,
  slug: string,
  name: string,
): Promise<void> {
  const appId = identityOf(slug);
  if (process.platform === 'win32') {
    const relaunchCommand = windowsLine(commandFor(home, slug));
    window.setAppDetails({ appId, relaunchCommand, relaunchDisplayName: name });
  } else if (process.platform === 'linux') {
    const { Connection, idOf } = await import('../os/x11/connection');
    // Without an X server it is still a window, grouped with Oddshell's.
    await Connection.during((x) => x.setTexts(idOf(window), 'WM_CLASS', [appId, appId])).catch(
      () => undefined,
    );
  }
  if (!window.isDestroyed()) window.show();
}

/** The app may have been disabled since, and a launcher has no terminal to say so in. */
export function openFromLauncher(library: Library, windows: ShellWindows, slug: string): void {
  try {
    windows.popOut(assertApp(library.get(slug)));
  } catch (error) {
    windows.explain(error);
  }
}
