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
  const heard = new Set<Heard>();
  for (const file of files) {
    if (!hasExtension(file.name, [...PAGE_EXTENSIONS, ...SCRIPT_EXTENSIONS])) continue;
    const code = await readText(file);
    for (const feed of feeds) if (SIGNS[feed].test(code)) heard.add(feed);
  }
  return feeds.filter((feed) => heard.has(feed));
}
