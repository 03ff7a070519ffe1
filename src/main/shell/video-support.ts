import { app, WebContentsView } from 'electron';
import type { CanPlay, VideoNeeds } from '../../shared/conversion';
import { within } from '../../shared/deadline';
import { HOST_PREFERENCES } from './host-preferences';

const ANSWER_LIMIT_MS = 15_000;
/** Chromium insists on both, and they change only its guess at smoothness. */
const RATES = { bitrate: 10_000_000, framerate: 30 };

/** Whether this computer's Chromium decodes a video, and shows it in the right colours. */
export function videoSupport(): CanPlay {
  const answers = new Map<string, Promise<boolean>>();
  return (needs) => {
    const key = JSON.stringify(needs);
    const answer = answers.get(key) ?? askChromium(needs);
    answers.set(key, answer);
    return answer;
  };
}

/** Only a page can ask. Unlike `canPlayType`, this call waits until the GPU has listed its decoders. */
async function askChromium({ codec, width, height, isHdr }: VideoNeeds): Promise<boolean> {
  const video = { contentType: `video/mp4; codecs="${codec}"`, width, height, ...RATES };
  const { webContents } = new WebContentsView({ webPreferences: HOST_PREFERENCES });
  async function decodes(): Promise<unknown> {
    await webContents.loadURL('about:blank');
    return webContents.executeJavaScript(
      `navigator.mediaCapabilities.decodingInfo(${JSON.stringify({ type: 'file', video })}).then(({ supported }) => supported)`,
    );
  }
  const isDecoded = await within(ANSWER_LIMIT_MS, decodes()).catch(() => false);
  webContents.close();
  return isDecoded === true && (!isHdr || app.getGPUFeatureStatus().gpu_compositing === 'enabled');
}
