import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { png } from '../support/bundles';
import { clientOf, restServices } from '../support/site';
import { startWordPress, type RealWordPress } from './real-wordpress';

describe.each([
  ['at the root, with pretty permalinks', {}],
  ['in a subfolder, with plain permalinks', { subfolder: '/blog', permalinks: '' }],
])("the user's own site %s", (_, layout) => {
  let wordpress: RealWordPress;
  beforeAll(async () => void (wordpress = await startWordPress(layout)));
  afterAll(() => wordpress.stop());

  async function connected(mayWrite: boolean) {
    const services = restServices();
    const client = await clientOf(services);
    await services.sites.connect(
      `${wordpress.address}/wp-admin/`,
      'admin',
      wordpress.applicationPassword,
    );
    services.sites.access.grant(client.bundle.host, { site: 'own', mayWrite });
    return client;
  }

  test('an app that may write can post, upload, list and delete', async () => {
    const { ask, send, home, nonce } = await connected(true);
    const made = await ask('POST', '/wp/v2/posts', { title: 'From an app', status: 'pending' });
    expect(made).toMatchObject({
      status: 201,
      body: { link: expect.stringContaining(wordpress.address) },
    });
    const listed = await ask(
      'GET',
      '/wp/v2/posts?context=edit&status[]=pending&status[]=draft&_embed',
    );
    expect(listed.body).toMatchObject([
      { title: { raw: 'From an app' }, _embedded: { author: [{ name: 'admin' }] } },
    ]);
    expect(listed.headers.get('X-WP-Total')).toBe('1');
    const body = new FormData();
    body.set('file', new File([png(2, 2, [0, 0, 0])], 'dot.png', { type: 'image/png' }));
    const uploaded = await send(`${home}/wp-json/wp/v2/media`, {
      method: 'POST',
      body,
      headers: { 'X-WP-Nonce': nonce },
    });
    expect(uploaded.status).toBe(201);
    expect(
      (await ask('POST', `/wp/v2/posts/${made.body.id}?_method=DELETE&force=1`)).body.deleted,
    ).toBe(true);
  });

  test('an app that may only read changes nothing', async () => {
    const { ask } = await connected(false);
    expect((await ask('POST', '/wp/v2/posts', { title: 'No' })).status).toBe(403);
    expect((await ask('GET', '/wp/v2/posts?status=any')).body).toEqual([]);
  });

  test('a form cannot name another route than the one that was checked', async () => {
    const { send, home, nonce } = await connected(true);
    const body = new URLSearchParams({
      rest_route: '/wp/v2/users/me/application-passwords',
      name: 'Mine',
    });
    const response = await send(`${home}/wp-json/wp/v2/tags`, {
      method: 'POST',
      body,
      headers: { 'X-WP-Nonce': nonce },
    });
    expect(response.ok).toBe(false);
    const headers = { Cookie: wordpress.cookie, 'X-WP-Nonce': wordpress.nonce };
    const passwords = await fetch(
      `${wordpress.address}/?rest_route=/wp/v2/users/me/application-passwords`,
      { headers },
    );
    expect(await passwords.json()).toHaveLength(1);
  });

  test('a wrong password is explained, and not kept', async () => {
    const { sites } = restServices();
    await expect(sites.connect(wordpress.address, 'admin', 'wrong')).rejects.toThrow(
      'did not accept',
    );
    expect(sites.access.summary().connection).toBeNull();
  });

  test('a site that goes down says so', async () => {
    const { ask } = await connected(true);
    await wordpress.stop();
    expect(await ask('GET', '/wp/v2/posts')).toMatchObject({
      status: 502,
      body: { message: expect.stringContaining('did not answer') },
    });
  });
});
