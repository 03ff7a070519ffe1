import { app } from '../support/bundles';
import { boxOf } from '../support/desktop';
import { listenOnLoopback } from '../support/listener';
import { buildApp, expect, pageOf, test } from './rig';

/** Longer than an assertion waits, so that a toast which got through cannot fade in time. */
const LASTING = { ttl_ms: 30_000 };
const TYPES_HEARD = 'heard.map(({ type }) => type).filter((type) => type !== "synapse:ping")';

test('the bridge greets, honours capabilities, and does what an app asks', async ({ desktop }) => {
  const all = { 'capabilities.locale': 'subscribe', 'capabilities.auth': 'optional' };
  await desktop.cli(
    'install',
    await buildApp('chatty', all),
    await buildApp('deaf', { capabilities: {} }),
  );
  await desktop.startWith([]);
  await desktop.open('deaf');
  const deaf = await pageOf(desktop, 'deaf');
  await desktop.open('chatty');
  const page = await pageOf(desktop, 'chatty');
  const host = await desktop.hostOf('CHATTY');
  const say = (...args: unknown[]) => page.evaluate(`say(...${JSON.stringify(args)})`);

  await expect
    .poll(() => page.evaluate(TYPES_HEARD))
    .toEqual(['hello', 'theme', 'locale', 'user'].map((type) => `synapse:${type}`));
  expect(await deaf.evaluate(TYPES_HEARD)).toEqual(['synapse:hello']);
  await say('ping');
  await expect
    .poll(() => page.evaluate('heard.find(({ replyTo }) => replyTo)'))
    .toMatchObject({ synapse: 1, type: 'synapse:pong', replyTo: 'a' });

  await say('toast', { message: 'Wrong version', ...LASTING }, '1');
  await say('graphql', { message: 'Unknown type', ...LASTING });
  await page.evaluate(`new Promise((sent) => {
    const nested = Object.assign(document.createElement('iframe'), { onload: sent });
    nested.srcdoc = '<script>parent.parent.postMessage({ synapse: 1, type: "synapse:toast", payload: { message: "Wrong frame", ttl_ms: ${LASTING.ttl_ms} } }, "*")</script>';
    document.body.append(nested);
  })`);
  await say('toast', { kind: 'success', message: 'Saved', ...LASTING });
  await expect(desktop.notices).toHaveText(/^CHATTY\s*Saved$/);
  await say('app_status', { message: '3 jobs waiting' });
  await expect(host.locator('output')).toHaveText('3 jobs waiting');

  const behind = await boxOf(desktop.region('DEAF'));
  await desktop.page.mouse.click(behind.x + 14, behind.y + 200);
  await expect(desktop.region('DEAF')).toHaveAttribute('data-focused', 'true');

  const before = await boxOf(desktop.region('CHATTY'));
  await say('resize', { height: 700 });
  await expect.poll(() => page.evaluate('innerHeight')).toBeGreaterThan(before.height);

  await say('navigate', { path: 'https://elsewhere.invalid/' });
  await say('navigate', { path: '/second?a=1' });
  await expect.poll(() => page.url()).toMatch(/^http:\/\/chatty\.localhost:\d+\/second\?a=1$/);
  await expect(page.locator('h1')).toBeVisible();
  await page.evaluate('window.isMute = true');
  await expect(host.locator('output')).toHaveText('Its page is not answering.');
});

test('its page has WebSockets and cookies, the sandbox that trust allows, and no way out', async ({
  desktop,
}) => {
  const greedy = {
    'iframe.sandbox': [
      'allow-scripts',
      'allow-same-origin',
      'allow-modals',
      'allow-top-navigation',
    ],
    'iframe.allow': ['camera', 'clipboard-write'],
  };
  await desktop.cli('install', await buildApp('greedy', greedy), await buildApp('next'));
  await desktop.startWith([app('bundle')]);
  const [{ url: nextDoor }] = (await desktop.cli('container', 'start', 'next', '--json')).lines;
  await desktop.open('greedy');
  const page = await pageOf(desktop, 'greedy');
  const frame = async () => (await desktop.hostOf('GREEDY')).locator('iframe');
  await expect(await frame()).toHaveAttribute('sandbox', 'allow-scripts allow-same-origin');
  await expect(await frame()).toHaveAttribute('allow', 'clipboard-write');

  expect(
    await page.evaluate(`new Promise((heard) => {
      new WebSocket('ws://' + location.host + '/socket').onmessage = ({ data }) => heard(data);
    })`),
  ).toBe('Hello');
  expect(await page.evaluate("fetch('/cookie').then((answer) => answer.text())")).toBe(
    'visited=yes',
  );

  const listener = await listenOnLoopback();
  const targets = [
    `http://${listener.tcp}/`,
    `https://${listener.tcp}/`,
    nextDoor,
    'odd-bundle://bundle.app/odd-app/bundle/',
    'odd://shell/shell/index.html',
  ];
  const attempts = `Promise.allSettled(${JSON.stringify(targets)}.map((url) => fetch(url, { mode: 'no-cors' })))
    .then((results) => results.filter(({ status }) => status === 'fulfilled').length)`;
  expect(await page.evaluate(attempts)).toBe(0);
  expect(
    await page.evaluate(`new Promise((told) => {
      const script = new Blob([${JSON.stringify(`${attempts}.then((count) => postMessage(count))`)}]);
      new Worker(URL.createObjectURL(script)).onmessage = ({ data }) => told(data);
    })`),
  ).toBe(0);
  expect(listener.contacts).toEqual([]);
  listener.close();
  await expect(desktop.notices).toContainText('its internet access is off');
  await expect(page.evaluate("navigator.serviceWorker.register('/worker.js')")).rejects.toThrow();

  await page.getByText('Elsewhere').click({ noWaitAfter: true });
  await expect(desktop.sheet).toContainText('https://elsewhere.invalid/');
  await desktop.button('Cancel', desktop.sheet).click();
  expect(page.url()).toContain('greedy.localhost');

  await page.evaluate("localStorage.kept = 'yes'");
  await desktop.shop('Apps');
  await desktop.card('GREEDY').getByText('GREEDY').click();
  await desktop.button('Clear data').click();
  await desktop.button('Clear data', desktop.sheet).click();
  await expect(desktop.notices).toContainText('data is cleared');
  await expect.poll(() => desktop.evaluateAt('.localhost', 'localStorage.length')).toBe(0);
  await desktop.sheet.getByLabel('Let it show dialogs').check();
  await expect
    .poll(() => desktop.evaluateAt('.container', "document.querySelector('iframe')?.sandbox.value"))
    .toBe('allow-scripts allow-same-origin allow-modals');
});

test('a slug that cannot be a host name still gets a page', async ({ desktop }) => {
  await desktop.cli('install', await buildApp('xn--a'));
  await desktop.startWith([]);
  await desktop.open('xn--a');
  expect((await pageOf(desktop, 'xn--a')).url()).toMatch(/^http:\/\/s_[0-9a-f]+\.localhost:/);
});
