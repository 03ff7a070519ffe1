import { BrowserWindow, session } from 'electron';
import { containerOrigin, isContainerHost } from '../../shared/container';
import { originOfHost, SHELL_ORIGIN, STAGE_HOST } from '../../shared/urls';
import type { ContainerSettings } from '../containers/settings';
import type { Library } from '../library/library';
import type { AppSessions } from './app-sessions';
import { Visit } from './visit';

/** Deletes what bundles kept in the browser, once the library has said that it is to go. */
export class BrowserForgetting {
  #work = Promise.resolve();

  constructor(
    private readonly library: Library,
    private readonly containers: { settings: ContainerSettings },
    private readonly apps: AppSessions,
    private readonly preloadFolder: string,
  ) {}

  /** Resolves once nothing is waiting to be deleted. With nothing waiting, it costs one query. */
  catchUp(): Promise<void> {
    const next = (): Promise<void> => this.library.finishForgetting((host) => this.#forget(host));
    return (this.#work = this.#work.then(next, next));
  }

  async #forget(host: string): Promise<void> {
    const origin = isContainerHost(host)
      ? containerOrigin(host, await this.containers.settings.portOf(host))
      : originOfHost(host);
    if (isContainerHost(host))
      await session.defaultSession.clearStorageData({ origin, storages: ['cookies'] });
    await clearOrigin(origin);
    if (host.endsWith('.scene')) await forgetOnStage(host, this.preloadFolder);
    await this.apps.clear(host);
    session.defaultSession.flushStorageData();
  }
}

/** Electron's `clearStorageData` misses a frame's storage on our scheme, so this asks as DevTools does. */
async function clearOrigin(origin: string): Promise<void> {
  const window = new BrowserWindow({ show: false, webPreferences: { spellcheck: false } });
  try {
    await window.loadURL('about:blank');
    const { debugger: tools } = window.webContents;
    tools.attach();
    // As a frame in the shell, and alone in a wallpaper's window.
    for (const storageKey of [`${origin}/^0${SHELL_ORIGIN}`, `${origin}/`]) {
      await tools.sendCommand('Storage.clearDataForStorageKey', {
        storageKey,
        storageTypes: 'all',
      });
    }
  } finally {
    window.destroy();
  }
}

/** While it is offline, a scene stores on the stage's origin, beside the other scenes. */
async function forgetOnStage(host: string, preloadFolder: string): Promise<void> {
  for (const isUnderShell of [true, false]) {
    const place = {
      session: session.defaultSession,
      origin: originOfHost(STAGE_HOST),
      isUnderShell,
    };
    await Visit.during(place, preloadFolder, (visit) => visit.call('forgetScene', host));
  }
}
