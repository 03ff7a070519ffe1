import { readFile } from 'node:fs/promises';
import type { ClientRequest, Session } from 'electron';
import type { AppUpdater, ProgressInfo } from 'electron-updater';
import { parse } from 'yaml';
import { mayFollow } from '../../network/address-rules';
import { answerProxyOnce, reachInternet } from '../../network/chromium/internet-session';
import { releasePageOf } from '../../system/release-address';
import { ownInstallation } from './installations';
import type { Feed } from './updates';

/** The same from every user. electron-updater would add a lasting ID, and Chromium a language. */
const HEADERS = {
  'User-Agent': 'Oddshell',
  Accept: '*/*',
  'Accept-Language': '*',
  'Cache-Control': 'no-cache',
};
const LONGEST_NOTES = 20_000;

/** electron-updater, which finds a release, downloads it and verifies it. */
export async function openFeed(configFile: string): Promise<Feed> {
  const { url } = parse(await readFile(configFile, 'utf8')) as { url: string };
  const installation = ownInstallation();
  const { updater } = installation;
  updater.logger = null;
  updater.autoDownload = false;
  updater.autoInstallOnAppQuit = false;
  updater.disableWebInstaller = true;
  // It would ask for the old version's block map, and so tell the server which version this is.
  updater.disableDifferentialDownload = true;
  await confine(updater.netSession, new URL(url));

  const endRequestsOn = takeOverRequests(updater);

  return {
    async latest(signal) {
      endRequestsOn(signal);
      const result = await updater.checkForUpdates();
      if (!result) throw new Error('the updater is switched off');
      const { version, releaseNotes } = result.updateInfo;
      const notes = typeof releaseNotes === 'string' ? releaseNotes.slice(0, LONGEST_NOTES) : '';
      const obstacle = await installation.obstacle();
      return { release: { version, notes }, page: releasePageOf(url), obstacle };
    },
    async download(signal, onProgress) {
      endRequestsOn(signal);
      const report = ({ transferred, total }: ProgressInfo): void =>
        onProgress({ receivedBytes: transferred, totalBytes: total });
      updater.on('download-progress', report);
      try {
        const [file = ''] = await updater.downloadUpdate();
        return file;
      } finally {
        updater.off('download-progress', report);
      }
    },
    install: (file) => installation.install(file),
  };
}

/** The updater has a session of its own, in which no page is ever loaded. */
async function confine(session: Session, address: URL): Promise<void> {
  await reachInternet(session);
  // The checksum is only as good as the connection that brings it, so no redirect may leave HTTPS.
  session.webRequest.onBeforeRequest(({ url }, decide) =>
    decide({ cancel: !mayFollow(address, new URL(url)) }),
  );
  session.webRequest.onBeforeSendHeaders((_, decide) => decide({ requestHeaders: HEADERS }));
}

/**
 * electron-updater cannot cancel a check, and leaves a cancelled download's request open. Gives the
 * way to name the signal that ends the requests which follow.
 */
function takeOverRequests(updater: AppUpdater): (signal: AbortSignal) => void {
  const executor = Reflect.get(updater, 'httpExecutor') as {
    createRequest(...args: unknown[]): ClientRequest;
  };
  const create = executor.createRequest.bind(executor);
  return (signal) => {
    executor.createRequest = (...args) => {
      signal.throwIfAborted();
      const request = create(...args).on('login', answerProxyOnce());
      signal.addEventListener('abort', () => {
        request.emit('error', signal.reason);
        request.abort();
      });
      return request;
    };
  };
}
