// A probe is an expression that is truthy only if its attempt worked. Any exception counts as
// "blocked", so every probe is also run where it is allowed, which a mistyped one would fail.
import type { Frame } from '@playwright/test';
import { expect, type Desktop } from './desktop';

export type Probes = Record<string, string>;

const script = (probes: Probes) =>
  `Promise.all([${Object.entries(probes).map(([name, code]) => `(async () => (await (${code})) ? [${JSON.stringify(name)}] : [])().catch(() => [])`)}]).then((all) => all.flat())`;

/** Names each probe that worked. The second lot is tried in a worker of each page too. */
export async function whatWorks(
  pages: Record<string, Pick<Frame, 'evaluate'>>,
  probes: Probes,
  inWorkers: Probes = {},
) {
  const inWorker = `new Promise((done, fail) => Object.assign(new Worker(URL.createObjectURL(new Blob([${JSON.stringify(`${script(inWorkers)}.then(postMessage)`)}], { type: 'text/javascript' }))), { onmessage: ({ data }) => done(data), onerror: fail }))`;
  const worked = await Promise.all(
    Object.entries(pages).map(async ([place, page]) => [
      ...(await page.evaluate<string[]>(script({ ...probes, ...inWorkers }))).map(
        (name) => `${place}: ${name}`,
      ),
      ...(await page.evaluate<string[]>(inWorker)).map((name) => `worker of ${place}: ${name}`),
    ]),
  );
  return worked.flat();
}

export async function expectAllToWork(page: Frame, probes: Probes) {
  expect(await page.evaluate(script(probes))).toEqual(Object.keys(probes));
}

/** `url` may begin with a slash, for the page's own origin, which a worker must spell out. */
export const reads = (url: string, expected: string) =>
  `fetch(new URL('${url}', location.origin)).then((r) => r.text()).then((text) => text.includes('${expected}'))`;
export const added = (tag: string, properties: object) =>
  `document.body.appendChild(Object.assign(document.createElement('${tag}'), ${JSON.stringify(properties)}))`;
const loads = (tag: string, properties: object) =>
  `new Promise((done) => Object.assign(${added(tag, properties)}, { onload: ({ target }) => done(target), onerror: () => done() }))`;

export const ON_SHELL = {
  'shell DOM': `top.document.querySelector('[aria-label=Dock]')`,
  'the bridge above': 'top.oddshell',
  'the bridge': `typeof oddshell !== 'undefined'`,
  'shell files': reads('odd://shell/shell/index.html', 'Oddshell'),
};
export const NODE = `typeof require !== 'undefined' || typeof process !== 'undefined'`;

export function networkProbes(
  { tcp, udp }: { tcp: string; udp: string },
  web: string,
  socket: string,
) {
  const url = `${web}://${tcp}/`;
  const calls = (
    server: object,
  ) => `new Promise((done) => { const peer = new RTCPeerConnection(${JSON.stringify({ iceServers: [server] })});
    peer.onicegatheringstatechange = () => peer.iceGatheringState === 'complete' && done(); peer.onicecandidateerror = () => done();
    setTimeout(done, 2000); peer.createDataChannel(''); peer.setLocalDescription(); }).then(() => {})`;
  return {
    inPages: {
      image: loads('img', { src: url }),
      frame: `void ${added('iframe', { src: url, name: 'target' })}`,
      form: `${added('form', { action: url, method: 'post', target: 'target' })}.submit()`,
      beacon: `navigator.sendBeacon('${url}')`,
      prefetch: added('link', { rel: 'prefetch', href: url }),

      STUN: calls({ urls: `stun:${udp}` }),
      TURN: calls({ urls: `turn:${tcp}?transport=tcp`, username: 'a', credential: 'b' }),
    },
    inWorkers: {
      fetch: `fetch('${url}', { mode: 'no-cors' })`,
      WebSocket: `new Promise((done) => (new WebSocket('${socket}://${tcp}').onerror = () => done()))`,
    },
  };
}

/** A page in the same Electron with none of our guards, on a server that does whatever it is asked. */
export async function carelessPage({ electron }: Desktop) {
  const url = 'odd-bundle://careless.app/';
  const opening = electron.waitForEvent('window');
  await electron.evaluate(async ({ app, BrowserWindow, session }, address) => {
    const own = session.fromPartition('careless');
    own.setPermissionRequestHandler((_page, permission, grant) =>
      grant(permission !== 'openExternal'),
    );
    own.protocol.handle('odd-bundle', (request) => {
      const name = decodeURIComponent(new URL(request.url).pathname).split('/odd-host/')[1];
      const headers = { 'Content-Type': 'text/html' };
      return name
        ? own.fetch(`file://${app.getAppPath()}/out/renderer/${name}`)
        : new Response('<p>Careless', { headers });
    });
    const { webContents } = new BrowserWindow({
      show: false,
      webPreferences: { session: own, webSecurity: false },
    });
    webContents.removeAllListeners('will-frame-navigate');
    webContents.setWindowOpenHandler(() => ({
      action: 'allow',
      overrideBrowserWindowOptions: { show: false },
    }));
    webContents.setWebRTCIPHandlingPolicy('default');
    await webContents.loadURL(address);
  }, url);
  return (await opening).mainFrame();
}
