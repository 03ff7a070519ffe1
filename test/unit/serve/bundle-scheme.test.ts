import { beforeAll, describe, expect, test } from 'vitest';

import { Library } from '../../../src/main/library/library';
import { builtFolders } from '../../../src/main/system/folders';
import { bundleScheme } from '../../../src/main/serve/bundle-scheme';
import { createRestApi } from '../../../src/main/site/rest-api';
import { StoredValues } from '../../../src/main/bundle-data/stored-values';
import { nonceOf } from '../../../src/shared/bundle';
import { RateLimit } from '../../../src/shared/rate-limit';
import { app, candidateOf, scene, widget } from '../../support/bundles';
import { ROOT } from '../../support/cli';
import { temporaryFolder } from '../../support/scratch';
import { restServices } from '../../support/site';

const home = temporaryFolder();
const library = await Library.open(home);
const values = new StoredValues(home);
const ignore = () => undefined;
const handle = bundleScheme({
  library,
  values,
  devServers: new Map(),
  folders: builtFolders(ROOT),
  restApi: createRestApi(restServices(home, values)),
  showDialog: async () => null,
  report: ignore,
});
const ask = (path: string, init?: RequestInit, host = 'one.app') =>
  handle(new Request(`odd-bundle://${host}${path}`, init));

beforeAll(async () => {
  const names = [
    'a.wasm',
    'a.mjs',
    'a.pdf',
    'a.woff2',
    'a.ttf',
    'a.CSS',
    'a.ico',
    'a.constructor',
    '100% #1.txt',
    'café.txt',
  ];
  const pages = { 'about.html': 'About us', 'docs/index.html': 'The docs' };
  const files = {
    digits: '0123456789',
    ...pages,
    ...Object.fromEntries(names.map((name) => [name, name])),
  };
  const nested = app(
    'nested',
    '',
    { entry: 'dist/index.html' },
    { 'dist/index.html': 'Inner', 'dist/a.js': 'Beside' },
  );
  const art = { 'art/a.txt': 'Art' };
  const drawn = [scene('sky', '', {}, art), scene('sea', '', {}, art), widget('card', '', {}, art)];
  for (const bundle of [app('one', 'Hi', {}, files), app('two'), app('off'), nested, ...drawn]) {
    await library.install(await candidateOf(bundle), { replace: false });
  }
  await library.setAccess('off', { enabled: false });
  await library.setAccess('two', { internet: true });
});

describe('files', () => {
  test.each([
    ['one.app', '/odd-app/one/?_wpnonce=x', 200],
    ['one.app', '/odd-app/one/100%25%20%231.txt', 200],
    ['one.app', '/odd-app/one/cafe%CC%81.txt', 200],
    ['one.app', '/a.mjs', 200],
    ['one.app', '/odd-app-runtime/react.js', 200],
    ['one.app', '/odd-app/one/gone.js', 404],
    ['one.app', '/odd-app/two/', 404],
    ['one.app', '/odd-host/shell/index.html', 404],
    ['one.app', '/odd-app/one/..%2f..%2findex.db', 400],
    ['one.app', '/odd-host/assets/..%5c..%5cmain%5cindex.js', 400],
    ['off.app', '/odd-app/off/', 403],
    ['none.app', '/odd-app/none/', 404],
  ])('%s%s gives %i, with the same guards as any other reply', async (host, path, status) => {
    const response = await ask(path, {}, host);
    expect(response.status).toBe(status);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-security-policy': expect.stringMatching(/^default-src 'self';.*object-src 'none'/),
      'x-content-type-options': 'nosniff',
      'x-frame-options': 'SAMEORIGIN',
      'referrer-policy': 'no-referrer',
      'cache-control': expect.stringContaining('no-store'),
    });
  });

  test.each([
    ['a.wasm', 'application/wasm'],
    ['a.mjs', 'text/javascript; charset=utf-8'],
    ['a.woff2', 'font/woff2'],
    ['a.ttf', 'font/ttf'],
    ['a.CSS', 'text/css; charset=utf-8'],
    ['a.ico', 'image/x-icon'],
    ['a.constructor', 'application/octet-stream'],
  ])('%s is %s', async (name, type) => {
    expect((await ask(`/odd-app/one/${name}`)).headers.get('content-type')).toBe(type);
  });

  test.each([
    ['bytes=2-4', 206, '234', 'bytes 2-4/10'],
    ['bytes=7-', 206, '789', 'bytes 7-9/10'],
    ['bytes=-2', 206, '89', 'bytes 8-9/10'],
    ['bytes=-50', 206, '0123456789', 'bytes 0-9/10'],
    ['bytes=8-99', 206, '89', 'bytes 8-9/10'],
    ['bytes=10-', 416, '', 'bytes */10'],
    ['pages=1', 200, '0123456789', null],
  ])('Range %s gives %i', async (Range, status, body, contentRange) => {
    const response = await ask('/odd-app/one/digits', { headers: { Range } });
    expect([response.status, await response.text(), response.headers.get('content-range')]).toEqual(
      [status, body, contentRange],
    );
  });

  test('an entry in a folder finds the files beside it', async () => {
    expect(await (await ask('/odd-app/nested/', {}, 'nested.app')).text()).toContain('Inner');
    expect(await (await ask('/odd-app/nested/a.js', {}, 'nested.app')).text()).toBe('Beside');
  });

  test.each([
    ['about', 200, 'About us'],
    ['docs/', 200, 'The docs'],
    ['docs', 307, ''],
    ['notes/7', 200, '<base href="/odd-app/one/">'],
    ['gone.html', 404, 'not in the bundle'],
  ])('the page %s gives %i', async (route, status, text) => {
    const response = await ask(`/odd-app/one/${route}`, { headers: { Accept: 'text/html' } });
    expect([response.status, await response.text()]).toEqual([
      status,
      expect.stringContaining(text),
    ]);
  });

  test('only a page falls back to the entry', async () => {
    expect((await ask('/odd-app/one/notes/7')).status).toBe(404);
  });

  test.each([
    ['trusted', false],
    ['verified', true],
    ['standard', false],
  ] as const)('eval for an app that is %s: %s', async (trust, isAllowed) => {
    await library.setAccess('nested', { trust });
    const policy = (await ask('/', {}, 'nested.app')).headers.get('content-security-policy');
    expect(policy?.includes("'unsafe-eval'")).toBe(isAllowed);
  });

  test("one bundle's origin does not serve another's files", async () => {
    const path = `/odd-files/${library.get('two').revision}/index.html`;
    expect([(await ask(path, {}, 'two.app')).status, (await ask(path)).status]).toEqual([200, 404]);
  });

  test.each(['/odd-host/widget-host/', '/', '/wp-content/uploads/odd/widgets/card/'])(
    'a widget finds its files under %s',
    async (folder) => {
      expect(await (await ask(`${folder}art/a.txt`, {}, 'card.widget')).text()).toBe('Art');
    },
  );

  test("a scene's slug leads to its files only on its stage, and once it has played", async () => {
    const statusOf = async (slug: string, host = 'stage.scenes') =>
      (await ask(`/wp-content/uploads/odd/scenes/${slug}/art/a.txt`, {}, host)).status;
    await ask(`/odd-files/${library.get('sky').revision}/scene.js`, {}, 'stage.scenes');
    expect([
      await statusOf('sky'),
      await statusOf('sea'),
      await statusOf('sky', 'card.widget'),
    ]).toEqual([200, 404, 404]);
  });

  test('only a bundle that is allowed online has HTTPS in its policy', async () => {
    const policyOf = async (host: string) =>
      (await ask('/', {}, host)).headers.get('content-security-policy');
    expect(await policyOf('one.app')).not.toContain('https:');
    expect(await policyOf('two.app')).toMatch(/connect-src [^;]*https:/);
  });
});

describe('the key-value store', () => {
  const STORE = '/odd/v1/apps/store/one';
  const call = async (method: string, path: string, body?: object, headers = {}) => {
    const response = await ask(path, { method, headers, body: body && JSON.stringify(body) });
    return [response.status, response.status === 204 ? null : await response.json()];
  };

  test('sets, lists, gets and deletes, under each root that apps use', async () => {
    const wholeAddress = `/odd-app/one/?_wpnonce=abc/wp-json${STORE}`;
    expect(await call('GET', `${STORE}/nextNum`)).toEqual([200, { value: null }]);
    expect(await call('PUT', `${STORE}/nextNum`, { value: 0 })).toEqual([200, { value: 0 }]);
    expect(await call('POST', `/wp-json${STORE}/a%20b`, { value: [1] })).toEqual([
      200,
      { value: [1] },
    ]);
    expect(await call('GET', wholeAddress)).toEqual([200, ['a b', 'nextNum']]);
    expect(await call('DELETE', `${STORE}/a%20b`)).toEqual([204, null]);
    expect(await call('GET', `${STORE}/`)).toEqual([200, ['nextNum']]);
    expect(await call('DELETE', STORE)).toEqual([204, null]);
    expect(await call('GET', STORE)).toEqual([200, []]);
  });

  test('refuses a body that is too large, and makes a flood of writes wait or go away', async () => {
    expect(
      (await ask(`${STORE}/big`, { method: 'PUT', body: Buffer.alloc(32_000_001) })).status,
    ).toBe(413);

    const limit = new RateLimit(10);
    const waits = Array.from({ length: 12 }, () => limit.reserve(0));
    expect([waits[9], waits[11], limit.allows(0), limit.allows(300)]).toEqual([
      0,
      200,
      false,
      true,
    ]);
  });

  test("refuses a missing value, another bundle's slug, a wrong nonce and an unknown route", async () => {
    expect(await call('PUT', `${STORE}/key`, {})).toMatchObject([400, { code: 'missing_value' }]);
    expect(await call('GET', '/odd/v1/apps/store/two')).toMatchObject([
      403,
      { code: 'rest_forbidden' },
    ]);
    expect(await call('GET', '/odd/v1/apps/store/two/key')).toMatchObject([
      403,
      { code: 'rest_forbidden' },
    ]);
    expect(await call('GET', STORE, undefined, { 'X-WP-Nonce': 'wrong' })).toMatchObject([
      403,
      { code: 'rest_cookie_invalid_nonce' },
    ]);
    expect(
      await call('GET', STORE, undefined, { 'X-WP-Nonce': nonceOf(library.get('one')) }),
    ).toEqual([200, []]);
    expect(await call('DELETE', '/wp-json/odd/v1/bundles/two')).toMatchObject([
      404,
      { code: 'rest_no_route', data: { status: 404 } },
    ]);
  });
});

test("a frame that goes to a PDF gets the viewer, under the app's policy, and a fetch gets the file", async () => {
  const file = await ask('/odd-app/one/a.pdf');
  expect(await file.text()).toBe('a.pdf');
  const sent = await ask('/odd-app/one/a.pdf', { headers: { Accept: 'text/html' } });
  const address = sent.headers.get('Location') ?? '';
  const viewer = await ask(address);
  expect(await viewer.text()).toContain('pdfViewer');
  const policy = 'Content-Security-Policy';
  expect(viewer.headers.get(policy)).toBe(file.headers.get(policy));
  expect((await ask(address, {}, 'card.widget')).status).toBe(404);
});
