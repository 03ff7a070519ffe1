// Plays the parent of a page that is alone in its window. It exposes nothing to that page.
import { ipcRenderer } from 'electron';
import { RELAY_CHANNEL } from '../shared/relay';

interface PageMessage {
  source: unknown;
  data: unknown;
}

declare const window: {
  postMessage(message: unknown, origin: string): void;
  addEventListener(type: 'message', listener: (event: PageMessage) => void): void;
};

window.addEventListener('message', ({ source, data }) => {
  // Only messages on their way in have a body.
  if (source === window && !('body' in Object(data))) ipcRenderer.send(RELAY_CHANNEL, data);
});
ipcRenderer.on(RELAY_CHANNEL, (_, message) => window.postMessage(message, '*'));
