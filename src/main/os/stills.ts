import { CodedError, messageOf } from '../../shared/errors';
import type { DesktopChanges, Purpose } from './changes';
import { desktopOf } from './desktops';
import { surveyDesktop } from './survey';

/** Makes a picture the system's own wallpaper. That works even where no window can be placed. */
export async function setSystemWallpaper(
  file: string,
  changes: DesktopChanges,
  purpose: Purpose,
): Promise<void> {
  try {
    const { still } = await desktopOf(await surveyDesktop());
    if (!still) throw new Error('Oddshell does not know how on this desktop');
    await still(file, (setting, key, value) => changes.make(purpose, setting, key, value));
  } catch (error) {
    throw new CodedError(
      'unsupported_desktop',
      `The system wallpaper could not be set (${messageOf(error).trim()}). Choose ${file} in your desktop's own settings.`,
    );
  }
}
