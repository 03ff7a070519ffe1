import { CodedError } from '../../../shared/errors';
import { describeUnusable } from '../unusable';

export const IS_CUT_SHORT = 'is cut short. Copy or download it again.';
export const HAS_NO_PICTURE = 'holds no moving picture, or is damaged. Copy or download it again.';

export function refusal({ name }: { name: string }, rest: string): CodedError {
  return new CodedError('unsupported_media', `"${name}" ${rest}`);
}

/** For a file that is named as a picture or a video, and whose content is of another type. */
export function notMedia(file: { name: string }, type: string): CodedError {
  if (type === 'unknown')
    return refusal(file, 'is damaged, or is no picture or video. Copy or download it again.');
  if (type === 'html')
    return refusal(
      file,
      'is a web page, which a download may leave in place of a file. Download it again.',
    );
  return refusal(file, describeUnusable(type));
}
