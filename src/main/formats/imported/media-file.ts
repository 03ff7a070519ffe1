import { realpath } from 'node:fs/promises';
import path from 'node:path';
import { hasExtension } from '../../../shared/file-names';
import { VIDEO_EXTENSIONS } from '../../../shared/imported';
import type { Candidate, Part } from '../candidate';
import { notOrdinary } from '../wp/read-error';
import { fileOnDisk } from './source-files';
import { asScene } from './wallpaper';

export function partsOf(file: string): Promise<Part[]> {
  return Promise.resolve([{ name: file, inspect: () => inspectMedia(file) }]);
}

/** A picture or a video by itself. Its name is its title. */
export async function inspectMedia(file: string): Promise<Candidate> {
  const name = path.basename(file).replace(/[\p{Cc}\\]/gu, ' ');
  const entry = await fileOnDisk(file, name);
  if (entry.isLink) throw notOrdinary(file);
  const kind = hasExtension(name, VIDEO_EXTENSIONS) ? 'video' : 'picture';
  const title = path.parse(name).name.trim() || name;
  return asScene({ from: 'file', kind, feeds: [], title, entry, path: await realpath(file) });
}
