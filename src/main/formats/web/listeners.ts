// What a page listens for where no manifest says so, judged from its code.
import { hasExtension } from '../../../shared/file-names';
import { readText, type SourceFile } from '../imported/source-files';
import { PAGE_EXTENSIONS, SCRIPT_EXTENSIONS } from './mentions';

const SIGNS = {
  audio: /wallpaperRegisterAudioListener/,
  track: /wallpaperRegisterMedia/,
};
type Heard = keyof typeof SIGNS;

/** The user should be asked only about a wallpaper that would use the answer. */
export async function feedsHeardBy(files: SourceFile[], feeds: Heard[]): Promise<Heard[]> {
  const heard = await Promise.all(feeds.map((feed) => isInCode(files, SIGNS[feed])));
  return feeds.filter((_, index) => heard[index]);
}

const CLICK = '(click|mouse(down|up)|pointer(down|up))';
const CLICK_LISTENER = new RegExp(`(Listener|\\.on)\\(\\s*["'\`]${CLICK}|\\bon${CLICK}\\s*=`, 'i');

/** Most libraries listen too, so those do not count. */
export function listensForClicks(files: SourceFile[]): Promise<boolean> {
  return isInCode(
    files.filter(({ name }) => !/\.min\.js$/i.test(name)),
    CLICK_LISTENER,
  );
}

async function isInCode(files: SourceFile[], sign: RegExp): Promise<boolean> {
  for (const file of files) {
    const isCode = hasExtension(file.name, [...PAGE_EXTENSIONS, ...SCRIPT_EXTENSIONS]);
    if (isCode && sign.test(await readText(file))) return true;
  }
  return false;
}
