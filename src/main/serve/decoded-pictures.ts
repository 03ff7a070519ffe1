import type { Bundle } from '../../shared/bundle';
import { runsJavaScript } from '../../shared/manifest';
import type { Library } from '../library/library';
import { decodedFile } from '../library/previews';
import { writeWhole } from '../storage/write-whole';
import { sendFile } from './files';
import { HttpError } from './respond';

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
  const file = decodedFile(library.home, bundle.revision, name);
  if (request.method !== 'PUT') return sendFile(request, file);
  await writeWhole(file, Buffer.from(await request.arrayBuffer()));
  return new Response(null, { status: 204 });
}
