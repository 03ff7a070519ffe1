import { expect, test } from 'vitest';
import { Placements } from '../../../src/main/cli/api/placements';
import { API_PATH, apiRoutes } from '../../../src/main/cli/api/routes';
import { Library } from '../../../src/main/library/library';
import { app, archiveOf, cursorSet, iconSet, scene, widget } from '../../support/bundles';
import { keysOf, lostFrom } from '../../support/released';
import { temporaryFolder } from '../../support/scratch';
import { clientOf, restServices, ware } from '../../support/site';

/** A call, its status and the keys of its answer. */
async function factsOf(call: string, response: Response) {
  const text = await response.text();
  return [`${call} ${response.status}`, ...(text ? keysOf(`${call} `, JSON.parse(text)) : [])];
}

test('every released route of --api still answers, with its keys', async () => {
  const home = temporaryFolder();
  const routes = apiRoutes(await Library.open(home), new Placements(home), 'token');
  const facts: string[] = [];
  async function ask(method: string, route: string, body?: FormData, label = '') {
    const init = { method, body, headers: { 'X-WP-Nonce': 'token' } };
    const response = await routes.request(`http://127.0.0.1${API_PATH}${route}`, init);
    facts.push(...(await factsOf(`${method} ${route}${label}`, response)));
  }

  for (const bundle of [app('a'), widget('w'), scene('s'), iconSet('i'), cursorSet('c')]) {
    const form = new FormData();
    form.set('file', new File([archiveOf(bundle)], 'bundle.wp'));
    form.set('allow_update', '1');
    await ask('POST', '/bundles/upload', form, ` (${bundle.manifest.type})`);
    if (bundle.slug === 'a') await ask('POST', '/apps/upload', form);
  }
  await ask('GET', '/apps');
  await ask('GET', '/apps/a');
  await ask('POST', '/apps/a/toggle?enabled=0');
  await ask('DELETE', '/apps/a');
  await ask('DELETE', '/bundles/w');
  await ask('GET', '/apps/missing');
  expect(lostFrom('api-routes', facts)).toEqual([]);
});

const CALLS: Record<string, [method: string, route: string, fields?: object][]> = {
  app: [
    ...['/odd/v1/apps/store/app', '/bazaar/v1/store/app'].flatMap((store) => [
      ['PUT', `${store}/key`, { value: 1 }],
      ['POST', `${store}/key`, { value: 1 }],
      ['GET', `${store}/key`],
      ['GET', store],
      ['DELETE', `${store}/key`],
      ['DELETE', store],
    ]),
    ['POST', '/odd/v1/apps/runtime/errors', { message: 'Oops' }],
    ['GET', '/odd/v1/apps/store/other'],
  ],
  ware: [
    ['PATCH', '/bazaar/v1/config/ware', { values: { name: 'A' } }],
    ['GET', '/bazaar/v1/config/ware'],
    ['DELETE', '/bazaar/v1/config/ware/name'],
    ['POST', '/bazaar/v1/badges/ware', { count: 1 }],
    ['GET', '/bazaar/v1/badges'],
    ['DELETE', '/bazaar/v1/badges/ware'],
    ['GET', '/bazaar/v1/nonce'],
    ['POST', '/bazaar/v1/errors', { message: 'Oops' }],
  ],
  notes: [
    ['POST', '/odd-notes/v1/notes', { body: 'One', tags: ['a'] }],
    ...['POST', 'PUT', 'PATCH'].map((body) => [body, '/odd-notes/v1/notes/1', { body }]),
    ['GET', '/odd-notes/v1/notes'],
    ['GET', '/odd-notes/v1/notes/1/revisions'],
    ['POST', '/odd-notes/v1/notes/1/revisions/1/restore'],
    ['DELETE', '/odd-notes/v1/notes/1'],
    ['GET', '/odd-notes/v1/trash'],
    ['POST', '/odd-notes/v1/trash/1/restore'],
  ],
};

test('every released route for bundles still answers, with its keys', async () => {
  const services = restServices();
  const facts: string[] = [];
  for (const bundle of [
    app('app'),
    ware('ware', '', { settings: [{ key: 'name', type: 'text', label: 'Name' }] }),
    app('notes', '', { native: { template: 'odd-notes', script: 'a.js' } }, { 'a.js': '' }),
  ]) {
    const { send, home, nonce } = await clientOf(services, bundle);
    for (const [method, route, fields] of CALLS[bundle.slug]) {
      const headers = { 'X-WP-Nonce': nonce, 'Content-Type': 'application/json' };
      const init = { method, headers, body: JSON.stringify(fields) };
      const response = await send(`${home}/wp-json${route}`, init);
      facts.push(...(await factsOf(`${method} ${route}`, response)));
    }
  }
  // What the site answers is compared with a recording of WordPress, in a test of its own.
  const { body } = await (await clientOf(services)).ask('GET', '/');
  for (const [route, { methods }] of Object.entries<{ methods: string[] }>(body.routes))
    facts.push(...methods.map((method) => `${method} ${route}`));
  expect(lostFrom('bundle-routes', facts)).toEqual([]);
});
