import { createHash } from 'node:crypto';
import { readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import type { Bundle } from '../../shared/bundle';
import { runsJavaScript } from '../../shared/manifest';
import type { Library } from '../library/library';
import { writeWhole } from '../storage/write-whole';
import { sendFile } from './files';
import { HttpError } from './respond';

const NAME = /^(.+)-[\da-f]{16}\.decoded$/;

/**
 * Keeps what the player made of an installed HEIC, JPEG XL or TIFF, so that the seconds which that
 * takes are spent once. A slideshow's files are not installed, and so are not kept.
 */
export async function answerDecoded(
  request: Request,
  library: Library,
  bundle: Bundle,
  name: string,
): Promise<Response> {
  // A wallpaper's own code must not be able to fill the disk.
  if (runsJavaScript(bundle.manifest) || !library.pathOf(bundle, name))
    throw new HttpError(404, 'There is no such file.');
  const folder = path.join(library.home, 'previews');
  const digest = createHash('sha256').update(name).digest('hex').slice(0, 16);
  const file = path.join(folder, `${bundle.revision}-${digest}.decoded`);
  if (request.method !== 'PUT') return sendFile(request, file);
  await writeWhole(file, Buffer.from(await request.arrayBuffer()));
  await sweep(folder, library);
  return new Response(null, { status: 204 });
}

async function sweep(folder: string, library: Library): Promise<void> {
  for (const name of await readdir(folder)) {
    const owner = NAME.exec(name)?.[1];
    if (owner && !library.bundles.some(({ revision }) => revision === owner))
      await rm(path.join(folder, name), { force: true });
  }
}
