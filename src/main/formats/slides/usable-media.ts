import type { CanPlay } from '../../../shared/conversion';
import { attempt, type Outcome } from '../../../shared/errors';
import { PICTURE_FORMATS, VIDEO_FORMATS } from '../../../shared/media-formats';
import type { Slide } from '../../../shared/slides';
import { checkPicture } from '../imported/picture';
import { notMedia, refusal } from '../imported/refusals';
import { contentTypeIn, fileOnDisk, type SourceFile } from '../imported/source-files';
import { checkVideo } from '../imported/video';

/** After so many bad files in a row, a search stops and says why. */
export const MOST_BAD_IN_A_ROW = 1000;

export interface SlideType extends Pick<Slide, 'kind'> {
  /** The one that fits its content, whatever its name is. */
  extension: string;
}

/** What it is, or why it cannot be shown. It must pass the checks of a file that is imported alone. */
export function checkSlide(
  file: string,
  name: string,
  canPlay: CanPlay,
): Promise<Outcome<SlideType>> {
  return attempt(async () => {
    const source = await fileOnDisk(file, name);
    const type = await contentTypeIn(source);
    const format = PICTURE_FORMATS[type] ?? VIDEO_FORMATS[type];
    if (!format) throw notMedia(source, type);
    const kind = PICTURE_FORMATS[type] ? 'picture' : 'video';
    await (kind === 'video' ? assertPlaysAsItIs(source, canPlay) : checkPicture(source));
    return { kind, extension: format.extensions[0] };
  });
}

async function assertPlaysAsItIs(file: SourceFile, canPlay: CanPlay): Promise<void> {
  const { obstacle } = await checkVideo(file);
  if (!obstacle || (obstacle.needs && (await canPlay(obstacle.needs)))) return;
  throw refusal(file, `${obstacle.reason}. Add it by itself, and Oddshell converts it.`);
}
