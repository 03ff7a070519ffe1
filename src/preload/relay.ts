// Plays the parent of a page that has none. It exposes nothing to that page.
import { ipcRenderer, webUtils } from 'electron';
import { RateLimit } from '../shared/rate-limit';
import { DROPPED_CHANNEL, GUEST_FLAG, RELAY_CHANNEL } from '../shared/relay';

interface PageMessage {
  source: unknown;
  data: unknown;
}

declare const window: {
  postMessage(message: unknown, origin: string, ports: unknown[]): void;
  addEventListener(type: 'message', listener: (event: PageMessage) => void): void;
};

const isGuest = process.argv.includes(GUEST_FLAG);
/** The main process has finer limits, but must not even have to read a flood. */
const toMain = new RateLimit(500);

window.addEventListener('message', ({ source, data }) => {
  // Only messages on their way in have a body.
  if (source !== window || 'body' in Object(data)) return;
  const { oddshell, files } = Object(data) as { oddshell?: unknown; files: File[] };
  if (!isGuest) {
    if (toMain.allows()) ipcRenderer.send(RELAY_CHANNEL, data);
  } else if (oddshell !== 'files') ipcRenderer.sendToHost(RELAY_CHANNEL, data);
  else
    ipcRenderer.sendToHost(
      DROPPED_CHANNEL,
      files.map((file) => webUtils.getPathForFile(file)),
    );
});
ipcRenderer.on(RELAY_CHANNEL, ({ ports }, message) => window.postMessage(message, '*', ports));
