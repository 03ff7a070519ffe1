// What Chromium would ask of the network or the computer by itself, read from its own net log.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Library } from '../../src/main/library/library';
import { app, widget } from '../support/bundles';
import { serveCatalog } from '../support/catalog';
import { portOf } from '../support/company';
import { expect, test } from '../support/desktop';
import { listenOnLoopback } from '../support/listener';
import { added, carelessPage } from '../support/probes';

interface NetLog {
  constants: { logEventTypes: Record<string, number> };
  events: { type: number; params?: Record<string, string> }[];
}

/** Every way to name a server without a request. `localhost` needs no name server, so nothing leaves. */
const namesOnly = (port: number) => `(async () => {
  ${['dns-prefetch', 'preconnect', 'prefetch'].map((rel) => added('link', { rel, href: `http://localhost:${port}/` })).join(';')};
  const iceServers = [{ urls: ['stun:localhost:${port}', 'turn:localhost:${port}?transport=tcp'], username: 'a', credential: 'b' }];
  const [caller, called] = [new RTCPeerConnection(), new RTCPeerConnection({ iceServers })];
  caller.createDataChannel('');
  await called.setRemoteDescription(await caller.createOffer());
  await called.addIceCandidate({ candidate: 'candidate:1 1 tcp 1 localhost ${port} typ host tcptype passive', sdpMLineIndex: 0 });
  await new Promise((done) => { called.onicecandidate = ({ candidate }) => candidate || done(); called.onicecandidateerror = done; called.setLocalDescription(); });
})()`;

const callsStun = (port: number) => `new Promise((done) => {
  const peer = new RTCPeerConnection({ iceServers: [{ urls: 'stun:localhost:${port}' }] });
  peer.onicecandidateerror = () => done();
  peer.createDataChannel('');
  peer.setLocalDescription();
})`;

test('an offline bundle has no name looked up and reads no sensor, and no session asks for a dictionary', async ({
  desktop,
}) => {
  const [listener, catalog] = await Promise.all([listenOnLoopback(), serveCatalog([])]);
  const file = path.join(desktop.home, 'net-log.json');
  desktop.args.push(`--log-net-log=${file}`);
  await desktop.prepare([widget('card'), app('notes')]);
  const library = await Library.open(desktop.home);
  await library.setAccess('notes', { webAddress: true });
  library.close();
  await desktop.start();
  const named = `http://localhost:${portOf(catalog.address)}`;
  await desktop.page.evaluate(`oddshell.addCatalog('${named}', '${catalog.key}')`);
  for (const slug of ['card', 'notes']) await desktop.open(slug);

  const sensors = `navigator.getBattery().then((battery) => [typeof PressureObserver, battery instanceof BatteryManager, battery.level])`;
  for (const page of [await desktop.hostOf('Card'), await desktop.appOf('Notes')]) {
    await page.evaluate(namesOnly(portOf(listener.tcp)));
    expect.soft(await page.evaluate(sensors)).toEqual(['undefined', false, 1]);
  }
  // WebRTC's lookups are not logged. With no other guard in the way, one that worked would reach the listener.
  const calling = (await carelessPage(desktop)).evaluate(callsStun(portOf(listener.udp)));
  let hasFailed = false;
  calling.then(
    () => (hasFailed = true),
    () => undefined,
  );
  await expect.poll(() => hasFailed || listener.contacts.length > 0).toBe(true);
  await desktop.quit();

  const { constants, events } = JSON.parse(readFileSync(file, 'utf8')) as NetLog;
  const logged = (type: string, key: string) => {
    const ofType = events.filter((event) => event.type === constants.logEventTypes[type]);
    return [...new Set(ofType.flatMap(({ params }) => params?.[key] ?? []))];
  };
  // The catalog shows that the log has lookups in it, and that Oddshell's own still work.
  expect.soft(logged('HOST_RESOLVER_MANAGER_REQUEST', 'host')).toEqual([named]);
  expect(logged('URL_REQUEST_START_JOB', 'url').filter((url) => !url.startsWith(named))).toEqual(
    [],
  );
  expect(listener.contacts).toEqual([]);
  for (const server of [listener, catalog]) server.close();
});
