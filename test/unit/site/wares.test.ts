import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { inspectArchive } from '../../../src/main/formats/wp/inspect';
import { Library } from '../../../src/main/library/library';
import { partsOf } from '../../../src/main/formats/wpbundle';
import { prepareAppHtml } from '../../../src/main/serve/app-html';
import { bundlePolicy } from '../../../src/main/serve/policy';
import { BundleConfig } from '../../../src/main/bundle-data/bundle-config';
import { StoredValues } from '../../../src/main/bundle-data/stored-values';
import { archiveOf } from '../../support/bundles';
import { oddshell } from '../../support/cli';
import { writeFiles } from '../../support/folder';
import { temporaryFolder } from '../../support/scratch';
import { clientOf, restServices, ware } from '../../support/site';
import { zip } from '../../support/zip';

const settings = [
  { key: 'size', type: 'number', default: 3 },
  { key: 'mood', type: 'select', options: ['calm', { value: 'loud', label: 'Loud' }] },
];

async function wareClient(services = restServices()) {
  const client = await clientOf(services, ware('one', '', { settings }));
  const call = async (method: string, route: string, fields?: object) => {
    const { status, body } = await client.ask(method, `/bazaar/v1/${route}`, fields);
    return [status, body];
  };
  return { ...client, call };
}

afterEach(() => void vi.useRealTimers());

test("the store answers in Bazaar's shapes, and only for the caller", async () => {
  const { call } = await wareClient();
  expect(await call('GET', 'store/one/nextNum')).toEqual([200, { key: 'nextNum', value: null }]);
  expect(await call('PUT', 'store/one/nextNum', { value: 2 })).toEqual([
    200,
    { key: 'nextNum', value: 2 },
  ]);
  await call('PATCH', 'config/one', { values: { size: 1 } });
  expect(await call('GET', 'store/one')).toEqual([200, ['nextNum']]);
  expect(await call('DELETE', 'store/one/nextNum')).toEqual([200, { deleted: true }]);
  expect(await call('DELETE', 'store/one')).toEqual([200, { cleared: true }]);
  for (const route of ['store/two', 'store/two/key', 'config/two', 'badges/two']) {
    expect(await call('DELETE', route)).toMatchObject([403, { code: 'rest_forbidden' }]);
  }
});

test('config has defaults, coerces by type, and saves all of a change or none', async () => {
  const { call } = await wareClient();
  const values = async () => (await call('GET', 'config/one'))[1].values;
  expect(await values()).toEqual({ size: 3, mood: null });
  expect(await call('PATCH', 'config/one', { values: { size: '5' } })).toEqual([
    200,
    { values: { size: 5 } },
  ]);
  expect(await call('PATCH', 'config/one', { values: { size: 6, mood: 'sad' } })).toMatchObject([
    422,
    { code: 'invalid_option' },
  ]);
  expect(await call('PATCH', 'config/one', { values: { other: 1 } })).toMatchObject([
    422,
    { code: 'unknown_key' },
  ]);
  expect(await values()).toEqual({ size: 5, mood: null });
  expect(await call('DELETE', 'config/one/size')).toEqual([200, { reset: true, key: 'size' }]);
  expect(await values()).toEqual({ size: 3, mood: null });
});

test('a badge lasts a day, the nonce can be asked for, and errors are logged', async () => {
  const services = restServices();
  const { call, nonce } = await wareClient(services);
  services.badges.set('two', 9);
  expect(await call('POST', 'badges/one', { count: 4 })).toEqual([200, { slug: 'one', count: 4 }]);
  expect((await call('POST', 'badges/one', { count: -1 }))[0]).toBe(400);
  expect(await call('GET', 'badges')).toEqual([200, [{ slug: 'one', count: 4 }]]);
  vi.setSystemTime(Date.now() + 25 * 3_600_000);
  expect(await call('GET', 'badges')).toEqual([200, []]);
  expect(await call('GET', 'nonce')).toEqual([200, { nonce, expires_in: 43200 }]);
  expect((await call('POST', 'errors', { slug: 'two', message: 'Oops' }))[0]).toBe(201);
  expect(services.problems).toEqual([{ slug: 'one', code: 'uncaught_error', message: 'Oops' }]);
});

test('an allow-list narrows the policy, and only once the user allows the internet', async () => {
  const permissions_network = [
    'https://api.example.com/v1',
    'http://example.org',
    'https://127.0.0.1',
    'https://*.example.net',
    'https://a.com;script-src',
    7,
  ];
  const fixture = ware('one', '', { permissions_network, trust: 'verified' });
  const { bundle } = await clientOf(restServices(), fixture);
  const policy = (internet: boolean) =>
    bundlePolicy({ ...bundle, internet })['Content-Security-Policy'];
  expect([bundle.internet, bundle.trust]).toEqual([false, 'standard']);
  expect(policy(false)).not.toContain('https');
  expect(new Set(policy(true).match(/(https|wss):[^ ;]*/g))).toEqual(
    new Set(['https://api.example.com', 'wss://api.example.com']),
  );
  const { warnings } = await inspectArchive(archiveOf(fixture), 'a.wp');
  expect(warnings.filter((warning) => warning.includes('permissions_network'))).toHaveLength(5);
});

test("a ware's page gets the base tag, and the shared libraries win over its own", () => {
  const own =
    '<head><base href="/x/"><script type="importmap">{"imports":{"vue":"./v.js","react":"./r.js"}}</script>';
  const html = prepareAppHtml(Buffer.from(own), { base: '/files/', shared: ['vue'] });
  expect(html.match(/<base[^>]*>/g)).toEqual(['<base href="/files/">']);
  expect(html).toContain('"vue":"/odd-app-runtime/vue.js"');
  expect(html).toContain('"react":"./r.js"');
});

test('a .wpbundle installs each ware that it can, with its config', async () => {
  const home = temporaryFolder();
  const wares = [{ file: 'gone.wp' }, { file: 'one.wp', config: { size: 8 } }];
  const file = path.join(home, 'pack.wpbundle');
  writeFileSync(
    file,
    zip([
      { name: 'bundle.json', data: JSON.stringify({ name: 'Pack', version: '1', wares }) },
      { name: 'one.wp', data: archiveOf(ware('one', '', { settings })), stored: true },
    ]),
  );
  expect((await oddshell(home, ['install', file, '--json'])).lines).toMatchObject([
    { ok: false, code: 'missing_entry' },
    { ok: true, slug: 'one' },
  ]);
  const library = await Library.open(home);
  expect(new BundleConfig(new StoredValues(home), library.get('one')).withDefaults().size).toBe(8);
});

test.each([
  [Buffer.from('Not a zip'), 'invalid_zip'],
  [zip([{ name: 'other.json', data: '{}' }]), 'missing_manifest'],
  [zip([{ name: 'bundle.json', data: '{"wares":[]}' }]), 'invalid_manifest'],
])('a bad .wpbundle is refused (%#)', async (bytes, code) => {
  const [part] = await partsOf(
    path.join(writeFiles(temporaryFolder(), { 'pack.wpbundle': bytes }), 'pack.wpbundle'),
  );
  await expect(part.inspect()).rejects.toMatchObject({ code });
});
