import path from 'node:path';
import type { DownloadItem, SaveDialogOptions, Session } from 'electron';
import { saveDialog } from '../shell/save-dialog';

/** Enough for an export of several files, and too few to bury the screen in dialogs. */
const MOST_ASKING = 10;

/**
 * Unlike `dialog`, a download takes its properties only as bit flags, whatever its type says:
 * https://github.com/electron/electron/blob/v41.1.0/shell/browser/ui/file_dialog.h
 */
const CONFIRM_OVERWRITE = (1 << 3) as unknown as SaveDialogOptions['properties'];

/** Each download asks where to save. */
export function handleDownloads(session: Session, say: (text: string) => void): void {
  const underWay = new Set<DownloadItem>();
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
      ...saveDialog(`Save ${item.getFilename()}`, 'downloads', item.getFilename()),
      properties: CONFIRM_OVERWRITE,
    });
    item.once('done', (_event, state) => {
      underWay.delete(item);
      if (state === 'cancelled') return;
      const name = path.basename(item.getSavePath());
      say(state === 'completed' ? `Saved ${name}.` : `${name} could not be saved.`);
    });
  });
}
