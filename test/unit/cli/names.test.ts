import { expect, test } from 'vitest';
import { Library } from '../../../src/main/library/library';
import { app, archiveOf, candidateOf, scene } from '../../support/bundles';
import { oddshell } from '../../support/cli';
import { temporaryFolder } from '../../support/scratch';
import { fileOf } from '../../support/wallpapers';

const FORGED = 'A\nforged\u202e\u2028row\x1b\x07';

test("a bundle's words cannot start a line in the terminal, or reverse one", async () => {
  const home = temporaryFolder();
  const words = { name: FORGED, author: FORGED, description: FORGED, version: `1 ${FORGED}` };
  const settings = [
    { key: 'a', type: 'slider', label: FORGED },
    { key: FORGED, type: 'color', default: 'x' },
  ];
  const file = fileOf('a.wp', archiveOf(scene('a', '', { ...words, settings })));
  const commands = [
    ['install', file],
    ['list'],
    ['info', 'a'],
    ['verify'],
    ['settings', 'a'],
    ['settings', 'a', 'a=x'],
  ];
  for (const args of commands) {
    const { stdout, stderr } = await oddshell(home, args);
    expect(stdout + stderr, args[0]).toContain('A forged row');
    expect(stdout + stderr, args[0]).not.toMatch(/^forged|[\u202e\u2028]/m);
  }
});

test("a name that an earlier version stored is fit for a window's title", async () => {
  const library = await Library.open(temporaryFolder());
  const candidate = await candidateOf(app('a'));
  Object.assign(candidate.manifest, { name: FORGED, window: { title: FORGED } });
  expect((await library.install(candidate, { replace: false })).manifest).toMatchObject({
    name: 'A forged row',
    window: { title: 'A forged row ' },
  });
});
