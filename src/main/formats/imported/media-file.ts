import { realpath } from 'node:fs/promises';
import path from 'node:path';
import { hasExtension } from '../../../shared/file-names';
import { PICTURE_FORMATS, VIDEO_FORMATS } from '../../../shared/media-formats';
import type { Candidate, Part } from '../candidate';
import { notOrdinary } from '../wp/read-error';
import { notMedia } from './refusals';
import { contentTypeIn, fileOnDisk } from './source-files';
import { asScene } from './wallpaper';

export function partsOf(file: string): Promise<Part[]> {
  return Promise.resolve([{ name: file, inspect: () => inspectMedia(file) }]);
}

/** A picture or a video by itself. Its name is its title. */
export async function inspectMedia(file: string): Promise<Candidate> {
  const name = path.basename(file).replace(/[\p{Cc}\\]/gu, ' ');
  const source = await fileOnDisk(file, name);
  if (source.isLink) throw notOrdinary(file);
  const type = await contentTypeIn(source);
  const format = PICTURE_FORMATS[type] ?? VIDEO_FORMATS[type];
  if (!format) throw notMedia(source, type);
  const kind = PICTURE_FORMATS[type] ? 'picture' : 'video';
  const title = path.parse(name).name.trim() || name;
  // Its name decides the type with which it is served. Converting a video gives it a new one anyway.
  const isWellNamed =
    hasExtension(name, format.extensions) || (kind === 'video' && format.isForeign);
  const entry = isWellNamed ? source : { ...source, name: `${title}.${format.extensions[0]}` };
  return asScene({ from: 'file', kind, feeds: [], title, entry, path: await realpath(file) });
}
