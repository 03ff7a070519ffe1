import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { NetworkGate } from '../../../src/main/guards/network-gate';
import { Library } from '../../../src/main/library/library';
import {
  ClosedSession,
  NOWHERE,
  ROUTE_LIMIT_MS,
} from '../../../src/main/network/chromium/closed-session';
import { DevServer } from '../../../src/main/serve/dev-server';
import { handleUnexpected } from '../../../src/shared/unexpected';
import { app, candidateOf, widget } from '../../support/bundles';
import { temporaryFolder } from '../../support/scratch';

const SITE = 'https://site.test/a';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => void vi.useRealTimers());

/** The gate on the shell's session, or on that of the app at `host`. "online" and "notes" are allowed online. */
async function gateOn(host?: string) {
  const library = await Library.open(temporaryFolder());
  for (const bundle of [widget('online'), widget('offline'), app('notes')])
    await library.install(await candidateOf(bundle), { replace: false });
  for (const slug of ['online', 'notes']) await library.setAccess(slug, { internet: true });

  const devServers = new Map<string, DevServer>();
  const gate = new NetworkGate(library, { statusOf: () => ({ state: 'stopped' }) }, devServers);
  const seen = { proxy: '', open: [] as string[], hangUps: 0, blocked: [], faults: [] };
  gate.blocked.on((news) => seen.blocked.push(news));
  handleUnexpected((thrown) => seen.faults.push(thrown));
  const routeTo = vi.fn(async () => 'DIRECT');
  const setProxy = vi.fn(async ({ proxyRules, proxyBypassRules }) => {
    seen.proxy = proxyRules;
    seen.open = proxyBypassRules.split(';').slice(1);
  });
  const closeAllConnections = async () => void (seen.hangUps += 1);
  const closed = new ClosedSession({ setProxy, closeAllConnections }, { routeTo });
  const admits = gate.hold(closed, host);
  await closed.apply();
  const ask = (owner: string | undefined, url = SITE) => admits(url, () => owner);
  return { library, devServers, seen, routeTo, setProxy, admits, ask };
}

test("an online bundle's server is opened once, before its request goes on", async () => {
  const { ask, seen, routeTo } = await gateOn();
  const asked = [ask('online.widget'), ask('online.widget', 'wss://site.test/')];
  expect(await Promise.all(asked)).toEqual([true, true]);
  expect(seen).toMatchObject({ proxy: NOWHERE, open: ['site.test:443'], blocked: [] });
  expect(routeTo).toHaveBeenCalledOnce();
});

test.each([
  ['an offline bundle', 'offline.widget', SITE],
  ['a bundle that has been removed', 'gone.widget', SITE],
  ['a worker, which names no frame', undefined, SITE],
  ['plain HTTP', 'online.widget', 'http://site.test/'],
  ['a plain WebSocket', 'online.widget', 'ws://site.test/'],
  ['a file', 'online.widget', 'file:///a'],
  ['an address with no scheme', 'online.widget', 'site.test'],
])('%s is refused, and nothing is opened or looked up', async (_, owner, url) => {
  const { ask, seen, routeTo } = await gateOn();
  expect(await ask(owner, url)).toBe(false);
  expect(seen).toMatchObject({ open: [], faults: [] });
  expect(routeTo).not.toHaveBeenCalled();
});

test('the user hears only of what allowing the bundle online would cure', async () => {
  const { ask, seen } = await gateOn();
  for (const url of [SITE, 'http://plain.test/']) await ask('offline.widget', url);
  expect(seen.blocked).toEqual([{ slug: 'offline', address: 'site.test' }]);
});

test('a server that another bundle has opened is still refused to an offline one', async () => {
  const { ask } = await gateOn();
  await ask('online.widget');
  expect(await ask('offline.widget')).toBe(false);
});

test('a name that is a pattern opens nothing', async () => {
  const { ask, seen } = await gateOn();
  for (const name of ['*', '*.test', '.test', 'a;b'])
    await ask('online.widget', `https://${name}/`);
  expect(seen.open).toEqual([]);
});

test("in an app's session every request is the app's, and plain HTTP opens no server", async () => {
  const { ask, library, seen } = await gateOn('notes.app');
  await library.setAccess('notes', { internet: false });
  expect(await ask('online.widget')).toBe(false);
  expect(await ask(undefined, 'http://site.test/')).toBe(true);
  expect(seen.open).toEqual([]);
});

test("a dev server is its own app's alone, and only on its own port", async () => {
  const { ask, devServers } = await gateOn();
  devServers.set('notes.app', new DevServer(new URL('http://127.0.0.1:5173')));
  expect(await ask('notes.app', 'ws://127.0.0.1:5173/')).toBe(true);
  expect(await ask('notes.app', 'ws://127.0.0.1:5174/')).toBe(false);
  expect(await ask('online.widget', 'ws://127.0.0.1:5173/')).toBe(false);
});

test.each([
  ['goes offline', (library: Library) => library.setAccess('online', { internet: false })],
  ['is removed', (library: Library) => library.remove('online')],
])("when a session's last online bundle %s, its servers close", async (_, change) => {
  const { ask, library, seen } = await gateOn();
  await ask('online.widget');
  await change(library);
  await expect.poll(() => seen).toMatchObject({ open: [], hangUps: 1 });
});

test('a server that was still being opened when access was taken away stays closed', async () => {
  const { ask, library, seen, routeTo } = await gateOn();
  routeTo.mockReturnValueOnce(new Promise((done) => setTimeout(done, 1000, 'DIRECT')));
  const asked = ask('online.widget');
  await library.setAccess('online', { internet: false });
  await vi.advanceTimersByTimeAsync(1000);
  expect(await asked).toBe(false);
  expect(seen.open).toEqual([]);
});

test.each([
  ['fails', () => Promise.reject(new Error('Broken'))],
  ['never answers', () => new Promise<string>(() => undefined)],
])(
  "when the system's proxy script %s, the request ends, and the next tries again",
  async (_, route) => {
    const { ask, seen, routeTo } = await gateOn();
    routeTo.mockImplementationOnce(route);
    const asked = ask('online.widget');
    await vi.advanceTimersByTimeAsync(ROUTE_LIMIT_MS);
    expect(await asked).toBe(false);
    expect(seen.faults).toHaveLength(1);
    expect(await ask('online.widget')).toBe(true);
    expect(seen.open).toEqual(['site.test:443']);
  },
);

test('a kind of proxy that we cannot relay never turns into a direct connection', async () => {
  const { ask, seen, routeTo } = await gateOn();
  routeTo.mockResolvedValue('SOCKS5 proxy.test:1080');
  await ask('online.widget');
  expect(seen).toMatchObject({ proxy: NOWHERE, open: [] });
});

test('a request whose frame throws when asked is refused, not left waiting', async () => {
  const { admits } = await gateOn();
  const disposed = () => {
    throw new Error('Render frame was disposed');
  };
  expect(await admits(SITE, disposed)).toBe(false);
});

test('connections are hung up even if the servers cannot be closed', async () => {
  const { ask, library, seen, setProxy } = await gateOn();
  await ask('online.widget');
  setProxy.mockRejectedValueOnce(new Error('Broken'));
  await library.setAccess('online', { internet: false });
  await expect.poll(() => seen).toMatchObject({ hangUps: 1, faults: [new Error('Broken')] });
});
