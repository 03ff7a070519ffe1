import type { WebContents } from 'electron';
import { isPdfBlobUrl, pdfViewerPath } from '../../shared/pdf';
import { bundleHostOf, originOfUrl } from '../../shared/urls';
import type { AppSessions } from '../app-sessions/app-sessions';

/** No handler of ours answers for a blob, so its frame is sent to the viewer. Call after the navigation guard. */
export function showPdfBlobs(page: WebContents, apps: AppSessions): void {
  page.on('will-frame-navigate', (event) => {
    const { url, frame, defaultPrevented } = event;
    const host = apps.hostOf(page.session);
    if (defaultPrevented || !isPdfBlobUrl(url) || !host || bundleHostOf(url) !== host) return;
    event.preventDefault();
    const viewer = JSON.stringify(`${originOfUrl(url)}${pdfViewerPath(url)}`);
    frame?.executeJavaScript(`location.assign(${viewer})`).catch(() => undefined);
  });
}
