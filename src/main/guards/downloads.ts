import path from 'node:path';
import { app, type DownloadItem, type Session } from 'electron';
import type { ShellLink } from '../windows/shell-link';

/** Enough for an export of several files, and too few to bury the screen in dialogs. */
const MOST_ASKING = 10;

/** Each download asks where to save. */
export function handleDownloads(session: Session, shell: ShellLink): void {
  const underWay = new Set<DownloadItem>();
  const say = (text: string): void => shell.sendToFront('notice', { text });
  session.on('will-download', (event, item) => {
    // A stage in a window of its own has refused it.
    if (event.defaultPrevented) return;
    if ([...underWay].filter((other) => other.getSavePath() === '').length >= MOST_ASKING) {
      event.preventDefault();
      return say(
        `${item.getFilename()} was not saved, as ${MOST_ASKING} other downloads are waiting for an answer.`,
      );
    }
    underWay.add(item);
    item.setSaveDialogOptions({
      title: `Save ${item.getFilename()}`,
      defaultPath: path.join(app.getPath('downloads'), item.getFilename()),
    });
    item.once('done', (_event, state) => {
      underWay.delete(item);
      if (state === 'cancelled') return;
      const name = path.basename(item.getSavePath());
      say(state === 'completed' ? `Saved ${name}.` : `${name} could not be saved.`);
    });
  });
}
