import { attempt, type Outcome } from '../../../shared/errors';
import { PICTURE_FORMATS, VIDEO_FORMATS } from '../../../shared/media-formats';
import type { Slide } from '../../../shared/slides';
import { checkPicture, checkVideo, notMedia } from '../imported/media';
import { contentTypeIn, fileOnDisk } from '../imported/source-files';

/** After so many bad files in a row, the rest are taken to be no better. */
export const MOST_BAD_IN_A_ROW = 1000;

export interface SlideType extends Pick<Slide, 'kind'> {
  /** The one that fits its content, whatever its name is. */
  extension: string;
}

/** What it is, or why it cannot be shown. It must pass the checks of a file that is imported alone. */
export function checkSlide(file: string, name: string): Promise<Outcome<SlideType>> {
  return attempt(async () => {
    const source = await fileOnDisk(file, name);
    const type = await contentTypeIn(source);
    const format = PICTURE_FORMATS[type] ?? VIDEO_FORMATS[type];
    if (!format) throw notMedia(source, type);
    const kind = PICTURE_FORMATS[type] ? 'picture' : 'video';
    await (kind === 'video' ? checkVideo : checkPicture)(source);
    return { kind, extension: format.extensions[0] };
  });
}
