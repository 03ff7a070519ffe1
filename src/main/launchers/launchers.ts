import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import * as v from 'valibot';
import { jsonText } from '../../shared/lenient';
import type { Keeper } from '../storage/keeper';
import { writeWhole } from '../storage/write-whole';
import {
  desktopEntry,
  identityOf,
  launcherPath,
  MAC_ICON,
  MAC_PROGRAM,
  macApplication,
  type Launcher,
} from './formats';

const RECORD_FILE = 'launcher.json';
const recordSchema = jsonText(v.object({ format: v.literal(1), path: v.string() }));
const EXECUTABLE = 0o755;

/** Only Electron can write a Windows shortcut. */
export type WriteLink = (
  file: string,
  link: { command: string[]; icon: string; identity: string },
) => void;

export const launcherKeeper = (home: string): Keeper => ({
  forgetAccess: ({ manifest }) => new Launchers(home).remove(manifest.slug),
});

/** The launchers that this data folder has put in the system's menu. Oddshell's own has no slug. */
export class Launchers {
  constructor(
    readonly home: string,
    private readonly platform = process.platform,
  ) {}

  /** Nothing if there is none, or the user has deleted it. */
  pathOf(slug: Launcher['slug']): string | undefined {
    const file = this.#own(slug, RECORD_FILE);
    const record = v.safeParse(recordSchema, existsSync(file) && readFileSync(file, 'utf8'));
    return record.success && existsSync(record.output.path) ? record.output.path : undefined;
  }

  iconOf(slug: string): string | undefined {
    return this.pathOf(slug) && this.#own(slug, 'icon.png');
  }

  /** `png` is 256 pixels square. Adding it again brings it up to date. */
  async add(launcher: Launcher, png: Buffer, writeLink: WriteLink): Promise<string> {
    const { slug } = launcher;
    this.remove(slug);
    let attempt = 1;
    while (existsSync(launcherPath(this.platform, launcher, attempt))) attempt += 1;
    const file = launcherPath(this.platform, launcher, attempt);
    // The record comes first, so that no kill leaves a launcher that nothing would remove.
    await writeWhole(this.#own(slug, RECORD_FILE), JSON.stringify({ format: 1, path: file }));
    await writeWhole(this.#own(slug, 'icon.png'), png);

    if (this.platform === 'darwin') await writeMacApplication(file, launcher, png);
    else if (this.platform === 'win32') {
      const icon = this.#own(slug, 'icon.ico');
      const ico = new (await import('@shockpkg/icon-encoder')).IconIco();
      await ico.addFromPng(png);
      await writeWhole(icon, Buffer.from(ico.encode()));
      writeLink(file, { command: launcher.command, icon, identity: identityOf(slug) });
    } else await writeWhole(file, desktopEntry(launcher, this.#own(slug, 'icon.png')));
    return file;
  }

  remove(slug: Launcher['slug']): void {
    for (const place of [this.pathOf(slug), this.#own(slug, '')]) {
      if (place) rmSync(place, { recursive: true, force: true });
    }
  }

  /** The prefix is for Windows, which has no folder called "con". */
  #own(slug: Launcher['slug'], name: string): string {
    return path.join(this.home, 'launchers', slug === null ? 'oddshell' : `app-${slug}`, name);
  }
}

async function writeMacApplication(folder: string, launcher: Launcher, png: Buffer): Promise<void> {
  const icns = new (await import('@shockpkg/icon-encoder')).IconIcns();
  await icns.addFromPng(png, ['ic08', 'ic13'], true);
  await writeWhole(path.join(folder, MAC_ICON), Buffer.from(icns.encode()));
  for (const [name, text] of Object.entries(macApplication(launcher))) {
    await writeWhole(path.join(folder, name), text, name === MAC_PROGRAM ? EXECUTABLE : undefined);
  }
}
