import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { SaxesParser } from 'saxes';
import { beforeEach, expect, test, vi } from 'vitest';
import { fileNameOf, MAC_PROGRAM } from '../../../src/main/launchers/formats';
import { Launchers } from '../../../src/main/launchers/launchers';
import { Library } from '../../../src/main/library/library';
import { windowsLine } from '../../../src/main/system/quoting';
import { app, candidateOf, png } from '../../support/bundles';
import { temporaryFolder } from '../../support/scratch';

const ICON = png(256, 256, [255, 0, 0]);
const NAME = '../A & <b>\nExec=touch $(x) \\n 100%';
const launcher = (slug = 'a', command = ['/opt/my odd/oddshell', '--open-app=a']) => ({
  slug,
  name: NAME,
  description: 'One\nTwo',
  command,
});
const writeLink = vi.fn();

beforeEach(() => {
  for (const name of ['HOME', 'USERPROFILE', 'APPDATA', 'XDG_DATA_HOME', 'XDG_CONFIG_HOME'])
    vi.stubEnv(name, temporaryFolder());
});

test('a name stays text in a desktop entry', async () => {
  const file = await new Launchers(temporaryFolder(), 'linux').add(launcher(), ICON, writeLink);
  expect(readFileSync(file, 'utf8').match(/^(Name|Comment|Exec)=.*/gm)).toEqual([
    String.raw`Name=../A & <b> Exec=touch $(x) \\n 100%`,
    'Comment=One Two',
    'Exec="/opt/my odd/oddshell" "--open-app=a"',
  ]);
});

test.skipIf(process.platform === 'win32')(
  'so it does in a small .app, which runs its command as given',
  async () => {
    const made = path.join(temporaryFolder(), "it's $HOME `x`");
    const folder = await new Launchers(temporaryFolder(), 'darwin').add(
      launcher('a', ['touch', made]),
      ICON,
      writeLink,
    );
    expect(path.basename(path.dirname(folder))).toBe('Oddshell Apps');
    const texts: string[] = [];
    const parser = new SaxesParser();
    parser.on('text', (text) => texts.push(text));
    parser.write(readFileSync(path.join(folder, 'Contents/Info.plist'), 'utf8')).close();
    expect(texts).toContain(NAME.replace('\n', ' '));
    expect(texts.join(' ')).toContain('LSArchitecturePriority arm64 x86_64');
    execFileSync(path.join(folder, MAC_PROGRAM));
    await expect.poll(() => existsSync(made)).toBe(true);
  },
);

test('a Windows shortcut gets a real icon, an identity and a file name that is allowed', async () => {
  await new Launchers(temporaryFolder(), 'win32').add(launcher('2048'), ICON, writeLink);
  const [file, { icon, identity }] = writeLink.mock.lastCall;
  expect([path.basename(file), identity]).toEqual([
    'A &  b  Exec=touch $(x)  n 100%.lnk',
    'org.oddshell.Oddshell.app-2048',
  ]);
  expect([...readFileSync(icon).subarray(0, 4)]).toEqual([0, 0, 1, 0]);
  expect(windowsLine(['C:\\a b\\', 'say \\"hi"'])).toBe(String.raw`"C:\a b\\" "say \\\"hi\""`);
  expect(['CON', 'nul.txt', '..', '時計 2.'].map(fileNameOf)).toEqual(['', '', '', '時計 2']);
});

test('two apps of one name both get a launcher, and adding one again does not make a third', async () => {
  const launchers = new Launchers(temporaryFolder(), 'darwin');
  const files = [];
  for (const slug of ['a', 'b', 'b'])
    files.push(await launchers.add(launcher(slug), ICON, writeLink));
  expect(new Set(files).size).toBe(2);
});

test("removing an app removes its launcher, but not another data folder's", async () => {
  const [home, otherHome] = [temporaryFolder(), temporaryFolder()];
  const library = await Library.open(home);
  await library.install(await candidateOf(app('a')), { replace: false });
  const files = [];
  for (const each of [home, otherHome])
    files.push(await new Launchers(each, 'linux').add(launcher(), ICON, writeLink));
  await library.remove('a');
  expect(files.map((file) => existsSync(file))).toEqual([false, true]);
});

test.each([
  ['linux', 'applications/org.oddshell.Oddshell.desktop'],
  ['darwin', 'Applications/Oddshell.app'],
  ['win32', 'Programs/Oddshell.lnk'],
] as const)("on %s, Oddshell's own launcher is %s", async (platform, place) => {
  const own = { ...launcher(), slug: null, name: 'Oddshell' };
  const file = await new Launchers(temporaryFolder(), platform).add(own, ICON, writeLink);
  expect(file.split(path.sep).slice(-2).join('/')).toBe(place);
});

test('an app called "oddshell" comes and goes without touching that one', async () => {
  const launchers = new Launchers(temporaryFolder(), 'linux');
  const own = await launchers.add({ ...launcher(), slug: null }, ICON, writeLink);
  await launchers.add(launcher('oddshell'), ICON, writeLink);
  launchers.remove('oddshell');
  expect(launchers.pathOf(null)).toBe(own);
  launchers.remove(null);
  expect(existsSync(own)).toBe(false);
});
