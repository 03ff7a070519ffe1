// KDE's wallpaper packages: one picture in several sizes, and perhaps another for dark mode.
import { existsSync } from 'node:fs';
import { readdir, realpath } from 'node:fs/promises';
import path from 'node:path';
import * as v from 'valibot';
import { CodedError } from '../../../shared/errors';
import { hasExtension } from '../../../shared/file-names';
import { MEDIA_EXTENSIONS } from '../../../shared/media-formats';
import type { Candidate, Part } from '../candidate';
import { looseText } from '../imported/package-files';
import { fileOnDisk, readText } from '../imported/source-files';
import { parseJsonObject } from '../json';
import { always, asTimedScene, bestSize } from './timed';

const METADATA = ['metadata.json', 'metadata.desktop'];

const metadataSchema = v.object({
  KPlugin: v.object({
    Name: v.optional(looseText, ''),
    Authors: v.fallback(v.array(v.object({ Name: v.optional(looseText, '') })), []),
  }),
});

const isPackage = (folder: string): boolean =>
  METADATA.some((name) => existsSync(path.join(folder, name))) &&
  existsSync(path.join(folder, 'contents', 'images'));

/** The folder itself, or each package in a folder that is mostly packages, as /usr/share/wallpapers is. */
export async function partsOf(folder: string): Promise<Part[]> {
  if (isPackage(folder)) return [{ name: folder, inspect: () => inspectPackage(folder) }];
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  const packages = entries
    .filter((entry) => !entry.isFile())
    .map(({ name }) => path.join(folder, name))
    .filter(isPackage);
  if (packages.length <= entries.length / 2) return [];
  return packages.map((name) => ({ name, inspect: () => inspectPackage(name) }));
}

async function inspectPackage(folder: string): Promise<Candidate> {
  const { name, author } = await metadataOf(folder);
  const title = name || path.basename(path.resolve(folder));
  const light = await pictureIn(path.join(folder, 'contents', 'images'));
  const dark = await pictureIn(path.join(folder, 'contents', 'images_dark'));
  if (!light) {
    throw new CodedError(
      'missing_entry',
      `"${title}" has no picture in contents/images. Download it again.`,
    );
  }
  return asTimedScene({
    from: 'kde',
    title,
    author,
    path: await realpath(folder),
    schedule: { light: always(light), dark: dark === undefined ? undefined : always(dark) },
  });
}

/** Each is named for its size, and most are links to one file. */
async function pictureIn(folder: string): Promise<string | undefined> {
  const names = await readdir(folder).catch(() => []);
  const sizes = names
    .filter((name) => hasExtension(name, MEDIA_EXTENSIONS) && !name.startsWith('.'))
    .map((name) => {
      const [, width = 1, height = 1] = /(\d+)x(\d+)/.exec(name) ?? [];
      return { file: path.join(folder, name), width: Number(width), height: Number(height) };
    });
  return bestSize(sizes.filter(({ file }) => existsSync(file)));
}

/** Only words come from it, so one that cannot be read costs only those. */
async function metadataOf(folder: string): Promise<{ name?: string; author?: string }> {
  for (const name of METADATA) {
    try {
      const file = await fileOnDisk(path.join(folder, name), name);
      const text = file.isLink ? '' : await readText(file);
      if (name.endsWith('.desktop')) {
        const entry = (key: string): string | undefined =>
          new RegExp(`^${key} *= *(.*)`, 'm').exec(text)?.[1];
        return { name: entry('Name'), author: entry('X-KDE-PluginInfo-Author') };
      }
      const json = parseJsonObject(text, Error, { isLenient: true });
      const { Name, Authors } = v.parse(metadataSchema, json).KPlugin;
      return { name: Name, author: Authors.map((each) => each.Name).join(', ') };
    } catch {
      continue;
    }
  }
  return {};
}
