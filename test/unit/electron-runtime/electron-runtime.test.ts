import { createHash, randomBytes } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import electron from '../../../node_modules/electron/package.json';
import { currentElectron } from '../../../src/main/electron-runtime/current-runtime';
import { prepareRuntime } from '../../../src/main/electron-runtime/electron-runtime';
import { hasFallback } from '../../../src/main/electron-runtime/fallback';
import { helperCommand, namespacesAreRestricted } from '../../../src/main/electron-runtime/sandbox';
import { serveCatalog } from '../../support/catalog';
import { ROOT } from '../../support/cli';
import { companyNetwork, portOf } from '../../support/company';
import { writeFiles } from '../../support/folder';
import { temporaryFolder } from '../../support/scratch';
import { zip } from '../../support/zip';

const ARCHIVE = `electron-v${electron.version}-linux-x64.zip`;

/** Electron's real installer, with nothing downloaded yet, and an empty mirror to download from. */
async function freshCheckout() {
  const root = temporaryFolder();
  const inside = (folder: string, name: string) => path.join(folder, 'node_modules', name);
  for (const file of ['install.js', 'package.json', 'checksums.json']) {
    cpSync(inside(ROOT, `electron/${file}`), inside(root, `electron/${file}`));
  }
  for (const scope of ['@electron', '@electron-internal'])
    symlinkSync(inside(ROOT, scope), inside(root, scope));
  const mirror = await serveCatalog([]);
  const cache = temporaryFolder();
  vi.stubEnv('XDG_CACHE_HOME', cache);
  vi.stubEnv('electron_config_cache', cache);
  vi.stubEnv('ELECTRON_MIRROR', `${mirror.address}/`);
  vi.stubEnv('ODDSHELL_ELECTRON', undefined);
  vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', undefined);
  const said = vi.spyOn(console, 'error').mockReturnValue();
  onTestFinished(() => {
    vi.unstubAllEnvs();
    said.mockRestore();
    mirror.close();
  });
  return { root, mirror, cache, said: () => said.mock.calls.flat() };
}

describe.runIf(hasFallback())('where the download fails', () => {
  function cached(cache: string, version: string) {
    const executable = path.join(cache, 'oddshell', `electron-${version}`, 'electron');
    mkdirSync(path.dirname(executable), { recursive: true });
    writeFileSync(executable, '');
    return executable;
  }

  /** Lists a package, and delivers other bytes than the pinned ones. Gives a way to count its runs. */
  function dishonestMicromamba() {
    const folder = temporaryFolder();
    const listing = { result: { pkgs: [{ url: 'somewhere', fn: 'other.conda' }] } };
    const script = `#!/bin/sh
      echo run >> ${folder}/runs; echo '${JSON.stringify(listing)}'; echo other > "$CONDA_PKGS_DIRS/other.conda"`;
    writeFileSync(path.join(folder, 'micromamba'), script, { mode: 0o755 });
    vi.stubEnv('PATH', `${folder}:${process.env.PATH}`);
    return () => readFileSync(path.join(folder, 'runs'), 'utf8').trim().split('\n').length;
  }

  test('set-up says why, takes Electron 41, and does not download again', async () => {
    const { root, mirror, cache, said } = await freshCheckout();
    cached(cache, '33.2.1');
    const executable = cached(cache, '41.1.0');

    expect(await prepareRuntime(root)).toEqual({ executable, source: 'conda' });
    await prepareRuntime(root);

    expect(mirror.requests).toEqual([expect.stringContaining(ARCHIVE)]);
    const warning = expect.stringMatching(
      /not be downloaded.*answered 404.*41.1.0 from conda-forge.*no security fixes/,
    );
    expect(said()).toEqual(['Downloading Electron…', warning, warning]);
  });

  test('a package with the wrong hash leaves Electron 33, and is not fetched again', async () => {
    const { root, cache, said } = await freshCheckout();
    const executable = cached(cache, '33.2.1');
    const runs = dishonestMicromamba();

    expect(await prepareRuntime(root)).toEqual({ executable, source: 'fallback' });
    expect(await prepareRuntime(root)).toEqual({ executable, source: 'fallback' });

    expect(runs()).toBe(2);
    expect(existsSync(path.join(cache, 'oddshell', 'electron-41.1.0'))).toBe(false);
    expect(said().slice(-2)).toEqual([
      expect.stringContaining('other.conda has the wrong hash'),
      expect.stringContaining('33.2.1 from npm'),
    ]);
  });

  test('a machine with no micromamba gets Electron 33, unless 41 was chosen', async () => {
    const { root, cache, said } = await freshCheckout();
    const executable = cached(cache, '33.2.1');
    const others = process.env.PATH.split(':').filter((each) => !existsSync(`${each}/micromamba`));
    vi.stubEnv('PATH', others.join(':'));

    expect(await prepareRuntime(root)).toEqual({ executable, source: 'fallback' });
    expect(said()).toContainEqual(expect.stringContaining('With micromamba on the PATH'));

    vi.stubEnv('ODDSHELL_ELECTRON', 'conda');
    await expect(prepareRuntime(root)).rejects.toThrow('micromamba is not on the PATH');
  });
});

test.runIf(hasFallback())(
  'the download goes through the proxy, and shows its progress',
  async () => {
    const { root, mirror, cache, said } = await freshCheckout();
    const archive = zip([
      { name: 'electron', data: 'The program' },
      { name: 'padding', data: randomBytes(2_000_000) },
    ]);
    mirror.files.set(`/v${electron.version}/${ARCHIVE}`, (response) =>
      response.writeHead(200, { 'Content-Length': archive.length }).end(archive),
    );
    const checksums = JSON.stringify({
      [ARCHIVE]: createHash('sha256').update(archive).digest('hex'),
    });
    writeFiles(root, { 'node_modules/electron/checksums.json': checksums });
    const company = await companyNetwork({ 'mirror.test': portOf(mirror.address) });
    onTestFinished(company.close);
    for (const [name, value] of Object.entries(company.env)) vi.stubEnv(name, value);
    vi.stubEnv('ELECTRON_MIRROR', 'https://mirror.test/');

    expect(readFileSync(await currentElectron(root, cache), 'utf8')).toBe('The program');
    expect(company.asked).toEqual(['mirror.test:443']);
    expect(said().filter((line) => line.endsWith('of 2.0 MB')).length).toBeGreaterThan(5);
  },
);

test("Ubuntu's restriction on namespaces is noticed, and its cure survives any path", () => {
  const settings = writeFiles(temporaryFolder(), {
    'kernel/apparmor_restrict_unprivileged_userns': '1\n',
  });
  expect(namespacesAreRestricted(settings)).toBe(true);
  expect(helperCommand("/a b/it's")).toBe(
    String.raw`sudo chown root:root '/a b/it'\''s' && sudo chmod 4755 '/a b/it'\''s'`,
  );
});
