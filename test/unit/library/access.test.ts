import { expect, test } from 'vitest';
import { ContainerSettings } from '../../../src/main/containers/settings';
import { readSynapseManifest } from '../../../src/main/formats/image/synapse-manifest';
import { BundleFiles } from '../../../src/main/formats/wp/bundle-files';
import { Library } from '../../../src/main/library/library';
import { AccessStore } from '../../../src/main/site/own-site/access-store';
import { StoredValues } from '../../../src/main/bundle-data/stored-values';
import { DEFAULT_GRANT } from '../../../src/shared/site-ipc';
import { app, candidateOf, writeBundle } from '../../support/bundles';
import { oddshell } from '../../support/cli';
import { temporaryFolder } from '../../support/scratch';
import { HEX_VAULT } from '../../support/site';
import { synapseManifest } from '../../support/synapse';
import { PermissionAnswers } from '../../../src/main/bundle-data/permission-answers';

const OWN_SITE = { site: 'own', mayWrite: true } as const;
const ALLOWED = { internet: true, trust: 'trusted', site: OWN_SITE };
const NOT_ALLOWED = { internet: false, trust: 'standard', site: DEFAULT_GRANT };
const REPLACE = { replace: true };

/** An app from a catalog, which has been allowed everything. */
async function setUp() {
  const home = temporaryFolder();
  const library = await Library.open(home);
  const sites = new AccessStore(home, HEX_VAULT);
  const from = async (source?: string, author = 'Tests') => ({
    ...(await candidateOf(app('a', '', { author }))),
    source,
  });
  async function allow() {
    await library.setAccess('a', { internet: true, trust: 'trusted' });
    sites.grant('a.app', OWN_SITE);
  }
  function access() {
    const { internet, trust } = library.get('a');
    return { internet, trust, site: sites.grantOf('a.app') };
  }
  await library.install(await from('one'), REPLACE);
  await allow();
  return { home, library, sites, from, allow, access };
}

test.each([[[]], [['--purge']]])(
  'remove %j with no desktop ends access to the site',
  async (flags) => {
    const { home, sites } = await setUp();
    await oddshell(home, ['remove', 'a', ...flags]);
    expect(sites.grantOf('a.app')).toEqual(DEFAULT_GRANT);
  },
);

test("a remembered permission does not pass to another author's bundle", async () => {
  const { home, library, from } = await setUp();
  const answers = new PermissionAnswers(home);
  answers.remember('a.app', 'clipboard-read', true);
  await library.install(await from('one'), REPLACE);
  expect(answers.of('a.app')).toEqual({ 'clipboard-read': true });
  await library.install(await from('two', 'Another'), REPLACE);
  expect(answers.of('a.app')).toEqual({});
});

test('a grant that an older Oddshell left behind does not reach a newcomer', async () => {
  const { library, sites, from, access } = await setUp();
  await library.remove('a');
  sites.grant('a.app', OWN_SITE);
  await library.install(await from('one'), REPLACE);
  expect(access()).toEqual(NOT_ALLOWED);
});

test.each([
  ['the same catalog', 'one', 'Tests', ALLOWED, 'It keeps'],
  ['another catalog', 'two', 'Tests', NOT_ALLOWED, 'it loses'],
  ['a file', undefined, 'Tests', NOT_ALLOWED, 'it loses'],
  ['another author', 'one', 'Someone else', NOT_ALLOWED, 'it loses'],
])('what an update from %s keeps, and is said to', async (_, source, author, expected, note) => {
  const { library, from, access } = await setUp();
  const update = await from(source, author);
  expect((await library.previewInstall(update, REPLACE)).notes).toEqual([
    expect.stringContaining(note),
  ]);
  await library.install(update, REPLACE);
  expect(access()).toEqual(expected);
});

test("a rollback does not hand one author's access to another, and the CLI says so", async () => {
  const { home, allow, access } = await setUp();
  const stranger = writeBundle(app('a', '', { author: 'Someone else' }));
  expect((await oddshell(home, ['install', '--force', stranger])).stderr).toContain('it loses');
  await allow();
  expect((await oddshell(home, ['rollback', 'a'])).stderr).toContain('it loses');
  expect(access()).toEqual(NOT_ALLOWED);
});

test("a container app's folders stay with its repository", async () => {
  const home = temporaryFolder();
  const [library, settings] = [await Library.open(home), new ContainerSettings(home)];
  const volumes = [{ host: home, container: '/data' }];
  const manifest = readSynapseManifest(
    JSON.stringify(synapseManifest('crm', { 'runtime.volumes': volumes })),
    { kind: 'local', name: 'crm' },
  );
  const install = (source: string) =>
    library.install({ manifest, source, files: new BundleFiles([]), warnings: [] }, REPLACE);
  const isAllowedAfter = async (source: string) =>
    settings.foldersOf(await install(source))[0].isAllowed;
  settings.allowFolder(await install('one/crm'), home, true);

  expect([await isAllowedAfter('one/crm'), await isAllowedAfter('two/crm')]).toEqual([true, false]);
});

test('a link holds both ways, and ends when either app passes to a stranger', async () => {
  const home = temporaryFolder();
  const [library, settings] = [await Library.open(home), new ContainerSettings(home)];
  function install(slug: string, source = 'one') {
    const origin = { kind: 'local', name: slug } as const;
    const manifest = readSynapseManifest(JSON.stringify(synapseManifest(slug)), origin);
    return library.install({ manifest, source, files: new BundleFiles([]), warnings: [] }, REPLACE);
  }
  const [web, api, db] = [await install('web'), await install('api'), await install('db')];
  const links = () => [web, api, db].map((one) => settings.linksOf(one));
  settings.link(web, api, true);
  settings.link(db, api, true);
  expect(() => settings.link(db, db, true)).toThrow('two different apps');
  await install('api');
  expect(links()).toEqual([['api'], ['db', 'web'], ['api']]);
  await install('web', 'two');
  expect(links()).toEqual([[], ['db'], ['api']]);
  settings.link(api, db, false);
  expect(links()).toEqual([[], [], []]);
});

test("purge takes a ware's settings with its values, and leaves its neighbour's", async () => {
  const { home, library } = await setUp();
  const values = new StoredValues(home);
  const owners = ['a.app', 'a.app/config', 'a.apple'];
  for (const owner of owners) values.set(owner, 'key', 1);
  await library.remove('a', { purge: true });
  expect(owners.map((owner) => values.get(owner, 'key'))).toEqual([null, null, 1]);
});
