import { FRAMED_PARAMETER, STORAGE_TOOLS, type StorageTools } from '../../shared/storage-page';
import { movingTools } from './moving';
import { forgetScene, handOverOldNote } from './scene-shares';

const framed = new URLSearchParams(location.search).get(FRAMED_PARAMETER);
const port = new Promise<MessagePort>((resolve) =>
  addEventListener(
    'message',
    ({ source, ports: [given] }) => source === parent && given && resolve(given),
  ),
);

if (framed) {
  const frame = document.body.appendChild(
    Object.assign(document.createElement('iframe'), { src: framed }),
  );
  void port.then((given) => frame.contentWindow?.postMessage(null, '*', [given]));
} else {
  const tools: StorageTools = { forgetScene, handOverOldNote, ...movingTools(port) };
  Object.assign(window, { [STORAGE_TOOLS]: tools });
}
