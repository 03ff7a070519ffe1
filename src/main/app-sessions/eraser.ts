import { BrowserWindow, session } from 'electron';
import { containerOrigin, isContainerHost } from '../../shared/container';
import { originOfHost, SHELL_ORIGIN, STAGE_HOST } from '../../shared/urls';
import type { ContainerSettings } from '../containers/settings';
import type { SceneShares } from '../bundle-data/scene-shares';
import type { AppSessions } from './app-sessions';
import { inTime } from './time-limit';
import { StoragePage } from './storage-page';

/** Deletes all that one bundle keeps in the browser, wherever it has run. */
export class BrowserEraser {
  constructor(
    private readonly containers: { settings: ContainerSettings },
    private readonly apps: AppSessions,
    private readonly shares: SceneShares,
    private readonly preloadFolder: string,
  ) {}

  async erase(host: string): Promise<void> {
    const origin = isContainerHost(host)
      ? containerOrigin(host, await this.containers.settings.portOf(host))
      : originOfHost(host);
    if (isContainerHost(host))
      await inTime(session.defaultSession.clearStorageData({ origin, storages: ['cookies'] }));
    await clearOrigin(origin);
    if (host.endsWith('.scene')) await this.#eraseOnStage(host);
    await this.apps.clear(host);
    session.defaultSession.flushStorageData();
  }

  /** While it is offline, a scene stores on the stage's origin, beside the other scenes. */
  async #eraseOnStage(host: string): Promise<void> {
    const stage = { session: session.defaultSession, origin: originOfHost(STAGE_HOST) };
    for (const isUnderShell of [true, false]) {
      await StoragePage.during({ ...stage, isUnderShell }, this.preloadFolder, async (page) => {
        await page.call('handOverOldNote');
        await this.shares.release(host, isUnderShell, (shares) =>
          page.call('forgetScene', host, shares),
        );
      });
    }
  }
}

/** Electron's `clearStorageData` misses a frame's storage on our scheme, so this asks as DevTools does. */
async function clearOrigin(origin: string): Promise<void> {
  const window = new BrowserWindow({ show: false, webPreferences: { spellcheck: false } });
  try {
    await inTime(window.loadURL('about:blank'));
    const { debugger: tools } = window.webContents;
    tools.attach();
    // As a frame in the shell, and alone in a wallpaper's window.
    for (const storageKey of [`${origin}/^0${SHELL_ORIGIN}`, `${origin}/`]) {
      await inTime(
        tools.sendCommand('Storage.clearDataForStorageKey', { storageKey, storageTypes: 'all' }),
      );
    }
  } finally {
    window.destroy();
  }
}
