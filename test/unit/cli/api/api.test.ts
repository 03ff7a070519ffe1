import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { serveCommands } from '../../../../src/main/control/socket';
import { ensureProgram } from '../../../../src/main/electron-runtime/linux-packages';
import { app, scene, widget, writeBundle } from '../../../support/bundles';
import { keepRunning, NO_DISPLAY, oddshell } from '../../../support/cli';
import { temporaryFolder } from '../../../support/scratch';

const home = temporaryFolder();
let server: ReturnType<typeof keepRunning>;
let api: { url: string; token: string };

beforeAll(async () => {
  if (process.platform === 'linux') ensureProgram('curl', 'curl');
  // Other systems always have a display, and it would open a desktop unless one seemed to run.
  const stopStandIn = process.platform === 'linux' ? undefined : await serveCommands(home, {});
  server = keepRunning(home, ['--api', '0'], NO_DISPLAY);
  api = await server.next();
  stopStandIn?.();
});
afterAll(() => server.stop());

async function curl(method: string, route: string, ...args: string[]) {
  const { stdout } = await promisify(execFile)('curl', [
    ...['--silent', '--noproxy', '*', '--write-out', '\n%{http_code}'],
    ...['-X', method, api.url + route, ...args],
  ]);
  const [body, status] = stdout.split('\n');
  return { status: Number(status), body: JSON.parse(body) };
}

const signed = (method: string, route: string, ...args: string[]) =>
  curl(method, route, '-H', `X-WP-Nonce: ${api.token}`, ...args);
const upload = (file: string, ...args: string[]) =>
  signed('POST', '/bundles/upload', '-F', `file=@${file}`, ...args);
const toggle = (slug: string, json: string) =>
  signed('POST', `/apps/${slug}/toggle`, '-H', 'Content-Type: application/json', '-d', json);
const refusal = (status: number, code: string) => ({
  status,
  body: { code, message: expect.any(String), data: { status } },
});

test("the guide's three curl calls upload, toggle and delete an app", async () => {
  const surfaces = { desktop: true, taskbar: false };
  expect(await upload(writeBundle(app('notes')))).toMatchObject({
    status: 200,
    body: {
      installed: true,
      slug: 'notes',
      type: 'app',
      manifest: { name: 'Notes' },
      entry_url: null,
      row: { slug: 'notes', enabled: true, installed: true },
    },
  });
  expect(await toggle('notes', '{"enabled": false}')).toEqual({
    status: 200,
    body: { enabled: false, surfaces },
  });
  expect((await signed('GET', '/apps')).body).toMatchObject({
    apps: [{ slug: 'notes', version: '1.0.0', enabled: false, surfaces }],
  });
  expect((await oddshell(home, ['list', '--json'])).lines).toMatchObject([{ enabled: false }]);
  expect(await signed('DELETE', '/bundles/notes')).toEqual({
    status: 200,
    body: { uninstalled: true },
  });
  expect((await signed('GET', '/apps')).body).toEqual({ apps: [] });
});

test('the list of apps follows what another process installs and removes', async () => {
  const listed = async () => (await signed('GET', '/apps')).body.apps;
  expect(await listed()).toEqual([]);
  await oddshell(home, ['install', writeBundle(app('other'))]);
  await expect.poll(listed).toMatchObject([{ slug: 'other' }]);
  await oddshell(home, ['remove', 'other']);
  await expect.poll(listed).toEqual([]);
});

test('an upload replaces a bundle only with allow_update, and only by its own type', async () => {
  const update = writeBundle(widget('w', '', { version: '2.0.0' }, { 'widget.css': '' }));
  await upload(writeBundle(widget('w')));
  expect(await upload(update, '-F', 'allow_update=false')).toEqual(refusal(400, 'slug_exists'));
  expect((await upload(update, '-F', 'allow_update=1')).body).toMatchObject({
    manifest: { version: '2.0.0' },
    style_urls: [expect.stringMatching(/widget\.css$/)],
    row: { id: 'odd/w' },
  });
  expect(await upload(writeBundle(scene('w')), '-F', 'allow_update=1')).toEqual(
    refusal(400, 'slug_type_mismatch'),
  );
});

test("an app's icon can be moved to the taskbar", async () => {
  writeFileSync(path.join(home, 'preferences.json'), '{"format":1}');
  await upload(writeBundle(app('placed')));
  const surfaces = { desktop: true, taskbar: true };
  expect((await toggle('placed', '{"surfaces": {"taskbar": true}}')).body).toEqual({
    enabled: true,
    surfaces,
  });
  expect((await signed('GET', '/apps/placed')).body).toMatchObject({ surfaces });
  await signed('DELETE', '/apps/placed');
  expect(await signed('GET', '/apps/placed')).toEqual(refusal(404, 'not_found'));
});

test("mistakes get ODD's codes", async () => {
  expect(await signed('POST', '/bundles/upload')).toEqual(refusal(400, 'no_file'));
  expect(await upload(writeBundle(app('a'), 'a.zip'))).toEqual(refusal(400, 'invalid_extension'));
  expect(await upload(writeBundle(app('a', '', { type: 'theme' })))).toEqual(
    refusal(400, 'invalid_type'),
  );
  expect(await signed('DELETE', '/bundles/gone')).toEqual(refusal(400, 'not_installed'));
  expect(await toggle('gone', '{"enabled": true}')).toEqual(refusal(400, 'not_installed'));
  expect(await toggle('gone', '{}')).toEqual(refusal(400, 'missing_toggle_fields'));
  expect(await toggle('gone', '{')).toEqual(refusal(400, 'rest_invalid_json'));
  expect(await signed('GET', '/prefs')).toEqual(refusal(404, 'rest_no_route'));
});

test('without the token, or from a web page, nothing is answered', async () => {
  expect(await curl('GET', '/apps')).toEqual(refusal(401, 'rest_forbidden'));
  expect(await curl('GET', '/apps', '-H', 'X-WP-Nonce: guess')).toEqual(
    refusal(403, 'rest_cookie_invalid_nonce'),
  );
  for (const header of ['Origin: null', 'Sec-Fetch-Site: same-origin', 'Host: rebound.invalid']) {
    expect(await signed('GET', '/apps', '-H', header)).toEqual(refusal(403, 'rest_forbidden'));
  }
});

test('a port that is taken is explained', async () => {
  const args = ['--api', new URL(api.url).port, '--json'];
  expect((await oddshell(home, args, NO_DISPLAY)).lines).toMatchObject([{ code: 'port_in_use' }]);
});
