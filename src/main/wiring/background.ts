import { toFailure } from '../../shared/errors';
import { reportUnexpected } from '../../shared/unexpected';
import { Lifetime } from '../app/lifetime';
import { followStartAtLogin } from '../app/login/start-at-login';
import { announceStillRunning } from '../app/notifications/still-running';
import { showSystemNotification } from '../app/notifications/system-notification';
import { announceTooHeavy } from '../app/notifications/too-heavy';
import { announceNeeds } from '../app/notifications/wallpaper-needs';
import { announceUpdate } from '../app/updates/own-updates';
import { checkWhileAgreed } from '../app/updates/schedule';
import { refreshExtension } from '../os/gnome/extension';
import { hasFlag } from '../system/launch-flags';
import { measureSpenders } from '../wallpaper/budget/spenders';
import { Screensaver } from '../wallpaper/screensaver';
import { screensaverSystem } from '../wallpaper/screensaver-system';
import { followSound } from '../wallpaper/sound';
import { followWallpaperInWindow } from '../wallpaper/window-scene';

import type { Parts } from './parts';

/** What goes on with or without the shell's window. */
export function runInBackground(parts: Parts, lifetime: Lifetime): void {
  const { preferences, stages, wallpapers, playlists, windows, link, folders } = parts;
  followWallpaperInWindow(preferences, wallpapers, parts.os);
  parts.os.followPower(() => link.sendIfOpen('power', parts.os.power));
  playlists.start();
  wallpapers.start((error) => link.notify(toFailure(error).message));
  const screensaver = new Screensaver(stages, preferences, screensaverSystem(stages, parts.os));
  screensaver.gaveUp.on(() => lifetime.quitIfIdle());
  // An author must see a bundle as it is.
  if (!hasFlag('smoke') && !hasFlag('dev') && process.env.ODDSHELL_BUDGET !== 'off')
    parts.budget.start(measureSpenders(parts));
  wallpapers.retried.on(() => parts.budget.retry());
  announceTooHeavy(parts, link, showSystemNotification);
  followStartAtLogin(preferences);
  announceNeeds(parts, showSystemNotification);
  announceStillRunning(parts, lifetime, showSystemNotification);
  checkWhileAgreed(parts.updates, preferences, (release) =>
    announceUpdate(release, windows, link, showSystemNotification),
  );
  refreshExtension().catch(reportUnexpected);

  followSound(parts, link, folders.preload);
}
