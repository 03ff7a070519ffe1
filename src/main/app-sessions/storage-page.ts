import path from 'node:path';
import { BrowserWindow, type MessagePortMain, type Session } from 'electron';
import { RELAY_CHANNEL } from '../../shared/relay';
import {
  FRAMED_PARAMETER,
  STORAGE_PAGE,
  STORAGE_TOOLS,
  type StorageTools,
} from '../../shared/storage-page';
import { HOST_PATH, SHELL_ORIGIN } from '../../shared/urls';
import { inTime, whileProgressing } from './time-limit';

/** Chromium files what a page stores under both its own origin and that of the top page. */
export interface StoragePlace {
  session: Session;
  origin: string;
  isUnderShell: boolean;
}

/** Our own page, open and unseen at one place. */
export class StoragePage {
  /** A script in a process that has gone never answers. */
  readonly #lost: Promise<never>;

  private constructor(private readonly window: BrowserWindow) {
    this.#lost = new Promise((_, reject) =>
      window.webContents.once('render-process-gone', () =>
        reject(new Error('its process crashed')),
      ),
    );
    this.#lost.catch(() => undefined);
  }

  /** The page stays open until `work` has ended. */
  static async during<Result>(
    place: StoragePlace,
    preloadFolder: string,
    work: (page: StoragePage) => Promise<Result>,
  ): Promise<Result> {
    const { session } = place;
    const preload = path.join(preloadFolder, 'relay.cjs');
    const window = new BrowserWindow({
      show: false,
      webPreferences: { session, preload, spellcheck: false, backgroundThrottling: false },
    });
    try {
      await inTime(window.loadURL(pageAt(place)));
      return await work(new StoragePage(window));
    } finally {
      window.destroy();
    }
  }

  call<Name extends keyof StorageTools>(
    name: Name,
    ...args: Parameters<StorageTools[Name]>
  ): ReturnType<StorageTools[Name]> {
    const countSteps = (): Promise<number> => this.#run('steps', []) as Promise<number>;
    return whileProgressing(this.#run(name, args), countSteps) as ReturnType<StorageTools[Name]>;
  }

  hand(port: MessagePortMain): void {
    this.window.webContents.postMessage(RELAY_CHANNEL, { body: null }, [port]);
  }

  #run(name: keyof StorageTools, args: unknown[]): Promise<unknown> {
    const { mainFrame } = this.window.webContents;
    // Only a plain Error keeps its message on the way here.
    const code = `(async () => ${STORAGE_TOOLS}.${name}(...${JSON.stringify(args)}))().catch(({ message }) => { throw new Error(message); })`;
    return Promise.race([(mainFrame.frames[0] ?? mainFrame).executeJavaScript(code), this.#lost]);
  }
}

function pageAt({ origin, isUnderShell }: StoragePlace): string {
  const onShell = `${SHELL_ORIGIN}/${STORAGE_PAGE}`;
  const page = origin === SHELL_ORIGIN ? onShell : `${origin}${HOST_PATH}/${STORAGE_PAGE}`;
  return isUnderShell ? `${onShell}?${FRAMED_PARAMETER}=${encodeURIComponent(page)}` : page;
}
