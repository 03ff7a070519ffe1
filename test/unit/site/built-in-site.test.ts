// What a comparison with WordPress cannot show.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { STATUS_NAMES } from '../../../src/shared/post-statuses';
import { app, png } from '../../support/bundles';
import { clientOf, restServices } from '../../support/site';

afterEach(() => void vi.useRealTimers());

test('the site is made on first use, with posts in every status and with revisions', async () => {
  const services = restServices();
  const { ask } = await clientOf(services);
  expect(existsSync(path.join(services.home, 'data', 'site.db'))).toBe(false);
  for (const status of Object.keys(STATUS_NAMES)) {
    const { body, headers } = await ask('GET', `/wp/v2/posts?status=${status}`);
    expect(body.length).toBeGreaterThan(0);
    expect(headers.get('X-WP-Total')).toBe(String(body.length));
  }
  const [oldest] = (await ask('GET', '/wp/v2/posts?order=asc')).body;
  const revisions = (await ask('GET', `/wp/v2/posts/${oldest.id}/revisions`)).body;
  expect(revisions.length).toBeGreaterThan(1);
  expect(revisions[0].content).toEqual({ rendered: oldest.content.rendered });
});

test('apps share the site, which lasts until it is reset', async () => {
  const services = restServices();
  const made = await (await clientOf(services)).ask('POST', '/wp/v2/posts', { title: 'Ours' });
  const later = restServices(services.home);
  const other = await clientOf(later, app('two'));
  const read = () => other.ask('GET', `/wp/v2/posts/${made.body.id}`);
  expect((await read()).body).toMatchObject({
    title: { rendered: 'Ours' },
    link: expect.stringContaining('//two.app/'),
  });
  await later.sites.reset();
  expect((await read()).status).toBe(404);
  expect((await other.ask('GET', '/wp/v2/posts')).headers.get('X-WP-Total')).toBe('3');
});

test('a scheduled post is published once its time has come', async () => {
  const { ask } = await clientOf(restServices());
  const due = Date.now() + 3_600_000;
  const { body } = await ask('POST', '/wp/v2/posts', {
    title: 'Soon',
    status: 'future',
    date: new Date(due).toISOString(),
  });
  const status = async () => (await ask('GET', `/wp/v2/posts/${body.id}`)).body.status;
  expect(await status()).toBe('future');
  vi.setSystemTime(due + 1000);
  expect(await status()).toBe('publish');
});

test('an upload comes back byte for byte, and nothing that could run is taken', async () => {
  const { send, home, nonce } = await clientOf(restServices());
  const upload = (name: string, body: Buffer) =>
    send(`${home}/wp-json/wp/v2/media`, {
      method: 'POST',
      body,
      headers: { 'X-WP-Nonce': nonce, 'Content-Disposition': `attachment; filename="${name}"` },
    });
  const picture = png(3, 2, [1, 2, 3]);
  const { source_url } = JSON.parse(await (await upload('../Café 1.png', picture)).text());
  const served = await send(source_url);
  expect(served.headers.get('Content-Type')).toBe('image/png');
  expect(Buffer.from(await served.arrayBuffer())).toEqual(picture);
  for (const name of ['a.html', 'a.svg', 'a.js'])
    expect((await upload(name, picture)).status).toBe(500);
  expect((await upload('a.png', Buffer.from('Not a picture'))).status).toBe(400);
  expect(
    (await send(`${home}/wp-json/wp/v2/media?search=a.png&slug=a`)).headers.get('X-WP-Total'),
  ).toBe('0');
});

test("the index lists the routes, and a route that is not there goes in the app's log", async () => {
  const services = restServices();
  const { ask } = await clientOf(services);
  expect((await ask('GET', '/')).body).toMatchObject({
    namespaces: ['wp/v2'],
    routes: { '/wp/v2/posts': { methods: ['GET', 'POST'] } },
  });
  await ask('GET', '/wp/v2/posts/9999');
  await ask('GET', '/wc/v3/orders');
  await ask('POST', '/bazaar/v1/webhooks/one');
  await ask('GET', '/wp/v2/menus?_envelope');
  expect(services.problems).toMatchObject(
    ['GET /wc/v3/orders', 'POST /bazaar/v1/webhooks/one', 'GET /wp/v2/menus'].map((call) => ({
      slug: 'one',
      code: 'unknown_route',
      message: expect.stringContaining(call),
    })),
  );
});

const shared = await clientOf(restServices());

test.each([
  ['GET', 'posts?page=9007199254740991&per_page=100', undefined, 400],
  ['GET', 'posts/99999999999999999999', undefined, 400],
  ['GET', 'posts?search[a]=b', undefined, 400],
  ['GET', 'posts?include[a]=b', undefined, 400],
  ['GET', 'posts?search=%27%22%FF', undefined, 200],
  ['GET', 'posts?_fields[a]=b', undefined, 400],
  ['GET', 'posts/1/revisions?page=9007199254740991', undefined, 400],
  ['GET', 'tags?page=9007199254740991&per_page=100', undefined, 200],
  ['POST', 'posts', { title: 'x', date: '2020-13-45T00:00:00' }, 400],
  ['POST', 'posts', { title: 'x', date: '9999-12-31T23:00:00-05:00' }, 400],
  ['POST', 'posts', { title: ['x'] }, 400],
  ['POST', 'posts', { title: '100% \ud800 %e6' }, 201],
  ['POST', 'settings', { timezone: 'Nowhere/Town' }, 400],
  ['DELETE', 'users/me?force=true&reassign=false', undefined, 403],
])('%s %s with %j gives %i', async (method, route, fields, status) => {
  expect((await shared.ask(method, `/wp/v2/${route}`, fields)).status).toBe(status);
});
