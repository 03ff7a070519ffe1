import { expect, test } from 'vitest';
import { Library } from '../../../src/main/library/library';
import { AccessStore } from '../../../src/main/site/own-site/access-store';
import { app, candidateOf } from '../../support/bundles';
import { NO_DISPLAY, oddshell } from '../../support/cli';
import { temporaryFolder } from '../../support/scratch';

async function withApp() {
  const home = temporaryFolder();
  const library = await Library.open(home);
  const { host } = await library.install(await candidateOf(app('notes')), { replace: false });
  const access = async (flags: string) =>
    (await oddshell(home, ['access', 'notes', '--json', ...flags.split(' ')], NO_DISPLAY)).lines[0];
  return { home, host, library, access };
}

test('access sets switches in every store, and keeps the trust levels that are stored', async () => {
  const { access } = await withApp();
  expect(await access('--allow internet eval webgl dock --deny notifications icon')).toMatchObject({
    trust: 'verified',
    internet: true,
    access: {
      ...{ dialogs: true, eval: true, webgl: true, dock: true, icon: false },
      ...{ notifications: false, 'clipboard-read': null },
    },
  });
  expect(await access('--allow dialogs --ask-again')).toMatchObject({
    trust: 'verified',
    access: { notifications: null, webgl: true },
  });
  expect(await access('--deny eval dialogs')).toMatchObject({ trust: 'standard' });
});

test('a word that does not apply, or two that disagree, change nothing', async () => {
  const { library, access } = await withApp();
  expect(await access('--allow internet own-site')).toMatchObject({
    code: 'unknown_access',
    message: expect.stringContaining('enabled, internet, dialogs'),
  });
  expect(await access('--allow internet eval --deny dialogs')).toMatchObject({ code: 'usage' });
  expect(library.get('notes')).toMatchObject({ internet: false, trust: 'standard' });
});

test("an app that is given the user's own site may only read it, until it is allowed more", async () => {
  const { home, host, access } = await withApp();
  const store = new AccessStore(home, { seal: () => undefined, open: () => undefined });
  store.connect({ address: 'https://site.invalid', username: 'me', password: 'secret' });
  await access('--allow own-site');
  expect(store.grantOf(host)).toEqual({ site: 'own', mayWrite: false });
  await access('--allow change-site own-site');
  expect(store.grantOf(host)).toEqual({ site: 'own', mayWrite: true });
});
