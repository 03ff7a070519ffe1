// How the CLI talks to a running desktop: one JSON request and one reply over a local socket.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createConnection, createServer, type Socket } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import type { Wishes } from '../../shared/access-switches';
import type { ContainerStatus } from '../../shared/container';
import type { ContainerAction } from '../../shared/container-ipc';
import type { CanPlay } from '../../shared/conversion';
import type { DevNews } from '../../shared/dev';
import type { Unsubscribe } from '../../shared/emitter';
import { attempt, CodedError, unwrap, type Outcome } from '../../shared/errors';
import type { Preferences } from '../../shared/preferences';
import type { SettingsNews } from '../../shared/scene-ipc';
import type { ShopPlace } from '../../shared/shop';
import type { BudgetStatus } from '../../shared/budget';
import type { WallpaperAction, WallpaperStatus } from '../../shared/wallpaper';
import type { TrialResult } from './trial-result';
import type { WidgetHome } from '../../shared/outside-ipc';

export interface DesktopCommands {
  open(slug: string): Promise<void>;
  showShop(place: ShopPlace): void;
  popOut(slug: string): void;
  moveWidget(slug: string, to: WidgetHome): Promise<void>;
  /** For the data folder at `home`, which need not be this desktop's. Gives the launcher's path. */
  addLauncher(home: string, slug: string | null): Promise<string>;
  setSwitches(slug: string, wishes: Wishes): Promise<{ needsRestartForWebGl: boolean }>;
  savePreferences(change: Partial<Preferences>): void;
  /** Waits until all that the desktop starts with is running. */
  screenshot(file: string): Promise<void>;
  smoke(slug: string, screenshotFile: string | null): Promise<TrialResult>;
  /** A scene's preview picture, in base64. */
  preview(slug: string): Promise<string>;
  setWallpaper(slug: string, display: number | null): Promise<WallpaperStatus>;
  controlWallpaper(action: WallpaperAction): Promise<WallpaperStatus>;
  /** Those of the common codecs that the GPU decodes. */
  hardwareCodecs(): Promise<string[]>;
  wallpaperStatus(): WallpaperStatus & { budget?: BudgetStatus };
  /** With no name, it stops whichever is playing. */
  playPlaylist(name: string | null, display: number | null): Promise<WallpaperStatus>;
  /** Gives the path of the picture. */
  setSystemStill(slug: string): Promise<string>;
  /** The CLI has changed a bundle's settings. */
  announceSettings(news: SettingsNews): void;
  canPlay: CanPlay;
  /** What draws the shell's scene, or null if none is running. */
  renderer(): Promise<'webgl' | 'canvas' | null>;
  /** Runs a folder, and each change to it, until the desktop quits. */
  develop(folder: string, serverAddress: string | null, webAddress: boolean): Promise<void>;
  /** Waits until there is some. */
  devNews(): Promise<DevNews[]>;
  controlContainer(slug: string, action: ContainerAction): Promise<ContainerStatus>;
  containerStatus(slug: string): ContainerStatus;
  /** Has Chromium write out what bundles have stored, for a backup. */
  flushStorage(): Promise<void>;
  quit(): void;
}

export type CommandName = keyof DesktopCommands;

interface ControlRequest {
  name: CommandName;
  args: unknown[];
}

const addressFile = (home: string): string => path.join(home, 'control-address');

/** A desktop that quits takes its address away, so this is true while one runs or after one was killed. */
export function mayBeRunning(home: string): boolean {
  return existsSync(addressFile(home));
}

export async function serveCommands(home: string, commands: DesktopCommands): Promise<Unsubscribe> {
  // A socket's path must be short, and only its owner can enter a temporary folder.
  const folder = mkdtempSync(path.join(tmpdir(), 'oddshell-'));
  const address =
    process.platform === 'win32'
      ? `\\\\.\\pipe\\oddshell-${randomUUID()}`
      : path.join(folder, 'control');
  const server = createServer((socket) => void answer(socket, commands));
  await once(server.listen(address), 'listening');
  writeFileSync(addressFile(home), address, { mode: 0o600 });
  return () => {
    server.close();
    rmSync(addressFile(home), { force: true });
    rmSync(folder, { recursive: true, force: true });
  };
}

async function answer(socket: Socket, commands: DesktopCommands): Promise<void> {
  const line = await readLine(socket);
  if (line === undefined) return;
  const outcome = await attempt(() => {
    const { name, args } = JSON.parse(line) as ControlRequest;
    return (commands[name] as (...given: unknown[]) => unknown)(...args);
  });
  socket.end(`${JSON.stringify(outcome)}\n`);
}

export class DesktopClient {
  constructor(readonly home: string) {}

  async isRunning(): Promise<boolean> {
    const socket = await this.#connect();
    socket?.destroy();
    return socket !== undefined;
  }

  async send<Name extends CommandName>(
    name: Name,
    ...args: Parameters<DesktopCommands[Name]>
  ): Promise<Awaited<ReturnType<DesktopCommands[Name]>>> {
    const socket = await this.#connect();
    socket?.write(`${JSON.stringify({ name, args } satisfies ControlRequest)}\n`);
    const reply = socket && (await readLine(socket));
    socket?.destroy();
    if (!reply) throw new CodedError('crash', 'The desktop closed before it answered. Try again.');
    return unwrap(JSON.parse(reply) as Outcome<Awaited<ReturnType<DesktopCommands[Name]>>>);
  }

  async #connect(): Promise<Socket | undefined> {
    try {
      const socket = createConnection(readFileSync(addressFile(this.home), 'utf8'));
      await once(socket, 'connect');
      return socket;
    } catch {
      // No address, or one that a killed desktop left behind.
      return undefined;
    }
  }
}

function readLine(socket: Socket): Promise<string | undefined> {
  return new Promise((resolve) => {
    const gone = (): void => resolve(undefined);
    createInterface({ input: socket }).once('line', resolve).on('error', gone);
    socket.on('error', gone).on('close', gone);
  });
}
