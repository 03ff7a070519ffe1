// Plasma has a "desktop" for each display and activity, and its shell runs scripts that change them.
import { mkdir, rm, writeFile } from 'node:fs/promises';
import { userInfo } from 'node:os';
import path from 'node:path';
import entries from '../../../../resources/plasma-wallpaper/main.xml?raw';
import frames from '../../../../resources/plasma-wallpaper/Frames.qml?raw';
import plasma5 from '../../../../resources/plasma-wallpaper/plasma-5.qml?raw';
import plasma6 from '../../../../resources/plasma-wallpaper/plasma-6.qml?raw';
import scene from '../../../../resources/plasma-wallpaper/Scene.qml?raw';
import metadata from '../../../../resources/plasma-wallpaper/metadata.json';
import type { Point } from '../../../shared/geometry';
import { userDataFolder } from '../../system/folders';
import { callMethod } from '../dbus';
import { versionOf } from '../survey';
import { Connection } from '../x11/connection';
import { desktopWindows } from '../x11/desktop-windows';
import type { Setting } from '../settings/setting';

export const OUR_PLUGIN = metadata.KPlugin.Id;
export const IMAGE_PLUGIN = 'org.kde.image';
export const OPACITY_PROPERTY = '_NET_WM_WINDOW_OPACITY';

export const PLASMA_SHELL = {
  destination: 'org.kde.plasmashell',
  path: '/PlasmaShell',
  interface: 'org.kde.PlasmaShell',
};

export interface PlasmaDesktop extends Point {
  id: string;
}

export function pluginFolder(): string {
  return path.join(userDataFolder(), 'plasma', 'wallpapers', OUR_PLUGIN);
}

/** It is in memory, and is emptied at logout. */
export function runtimeFolder(): string {
  return process.env.XDG_RUNTIME_DIR ?? `/run/user/${userInfo().uid}`;
}

export function framesFolder(): string {
  return path.join(runtimeFolder(), 'oddshell-plasma-frames');
}

export async function isPlasma5(): Promise<boolean> {
  return (await versionOf('plasmashell'))[0] === 5;
}

/** Those that are on a display, with its corner. */
export async function plasmaDesktops(): Promise<PlasmaDesktop[]> {
  const script = `desktops().filter((d) => d.screen >= 0).map((d) => {
    const { x, y } = screenGeometry(d.screen);
    return { id: String(d.id), x, y };
  })`;
  return (await evaluate(script)) as PlasmaDesktop[];
}

export async function configurePlugin(
  id: string,
  plugin: string,
  values: Record<string, string>,
): Promise<void> {
  const write = `Object.entries(${JSON.stringify(values)}).forEach((e) => d.writeConfig(e[0], e[1]))`;
  await onDesktop(id, `(${selecting(plugin)}, ${write})`);
}

export function readPluginEntry(id: string, plugin: string, entry: string): Promise<string | null> {
  return onDesktop(id, `(${selecting(plugin)}, d.readConfig(${JSON.stringify(entry)}))`);
}

/** The wallpaper type of the desktop whose id is the key. */
export const plasmaPlugin: Setting = {
  read: (id) => onDesktop(id, 'd.wallpaperPlugin'),
  async write(id, value) {
    await onDesktop(id, `d.wallpaperPlugin = ${JSON.stringify(value ?? IMAGE_PLUGIN)}`);
  },
};

export const plasmaImage: Setting = {
  read: (id) => readPluginEntry(id, IMAGE_PLUGIN, 'Image'),
  write: (id, value) => configurePlugin(id, IMAGE_PLUGIN, { Image: value ?? '' }),
};

/** Our plugin's files. Its frames, and the opacity that it needs on Plasma's X11 windows, go with them. */
export const plasmaPackage: Setting = {
  write: (_, value) => (value === null ? removePackage() : installPackage()),
};

async function installPackage(): Promise<void> {
  const files = {
    'metadata.json': JSON.stringify(metadata),
    'contents/ui/main.qml': (await isPlasma5()) ? plasma5 : plasma6,
    'contents/ui/Scene.qml': scene,
    'contents/ui/Frames.qml': frames,
    'contents/config/main.xml': entries,
  };
  for (const [name, contents] of Object.entries(files)) {
    const file = path.join(pluginFolder(), name);
    await mkdir(path.dirname(file), { recursive: true });
    await writeFile(file, contents);
  }
}

async function removePackage(): Promise<void> {
  for (const folder of [pluginFolder(), framesFolder()])
    await rm(folder, { recursive: true, force: true });
  await Connection.during(async (x) => {
    for (const { id } of await desktopWindows(x)) await x.unset(id, OPACITY_PROPERTY);
  });
}

function selecting(plugin: string): string {
  return `d.currentConfigGroup = ${JSON.stringify(['Wallpaper', plugin, 'General'])}`;
}

/** Evaluates an expression in which `d` is the desktop. Null if that has since been removed. */
async function onDesktop(id: string, expression: string): Promise<string | null> {
  const script = `((d) => d && (${expression}) || null)(desktopById(${Number(id)}))`;
  return (await evaluate(script)) as string | null;
}

async function evaluate(expression: string): Promise<unknown> {
  const script = `print(JSON.stringify(${expression}))`;
  return JSON.parse(String(await callMethod(PLASMA_SHELL, 'evaluateScript', 's', script)));
}
