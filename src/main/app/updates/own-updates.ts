import { existsSync } from 'node:fs';
import path from 'node:path';
import { app } from 'electron';
import type { Release } from '../../../shared/update-ipc';
import type { ShellLink } from '../../shell/shell-link';
import type { ShellWindows } from '../../shell/shell-windows';
import { UPDATE_CONFIG } from '../../system/release-address';
import type { Notify } from '../notifications/notifier';
import { WITHOUT_UPDATER } from './rules';
import type { Feed, Updates } from './updates';

/** This copy's feed, or else the advice on how to update it. */
export function ownFeed(packageRoot: string): Feed | string {
  if (!app.isPackaged)
    return WITHOUT_UPDATER[existsSync(path.join(packageRoot, '.git')) ? 'checkout' : 'npm'];
  const config = path.join(process.resourcesPath, UPDATE_CONFIG);
  if (!existsSync(config)) return WITHOUT_UPDATER.build;

  // electron-updater is not even loaded until the first check.
  let opening: Promise<Feed> | undefined;
  const open = (): Promise<Feed> =>
    (opening ??= import('./feed').then(({ openFeed }) => openFeed(config)));
  return {
    latest: async (signal) => (await open()).latest(signal),
    download: async (signal, onProgress) => (await open()).download(signal, onProgress),
    install: async (file) => (await open()).install(file),
  };
}

export function showAndCheck(updates: Updates, windows: ShellWindows): Promise<void> {
  const checking = updates.check();
  windows.showAndSend('showUpdates', null);
  return checking;
}

/** It opens no window by itself. */
export function announceUpdate(
  release: Release,
  windows: ShellWindows,
  link: ShellLink,
  notify: Notify,
): void {
  if (windows.hasMainWindow) return link.send('updateFound', release, 'front');
  notify({
    title: `Oddshell ${release.version} is available`,
    body: 'Click to see what is new.',
    onClick: () => windows.showAndSend('showUpdates', null),
  });
}
