import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { DesktopChanges } from '../../../src/main/os/changes';
import { pluginFolder } from '../../../src/main/os/plasma/settings';
import { temporaryFolder } from '../../support/scratch';

describe.skipIf(process.platform !== 'linux')('a changed wallpaper', () => {
  let home: string;
  const settings = () => path.join(home, 'pcmanfm/LXDE/desktop-items-0.conf');
  const choose = (picture: string) => writeFileSync(settings(), `wallpaper=${picture}`);
  const chosen = () => readFileSync(settings(), 'utf8').replace('wallpaper=', '');
  // Each is a new run, which knows only what is on the disk.
  const set = (picture: string) => new DesktopChanges(home).make('still', 'lxde', '', picture);
  const undo = () => new DesktopChanges(home).undo('still');

  beforeEach(() => {
    home = temporaryFolder();
    mkdirSync(path.dirname(settings()), { recursive: true });
    mkdirSync(path.join(home, 'bin'));
    writeFileSync(
      path.join(home, 'bin/pcmanfm'),
      `#!/bin/sh\nprintf wallpaper=%s "$2" > ${settings()}`,
      { mode: 0o755 },
    );
    vi.stubEnv('PATH', path.join(home, 'bin')).stubEnv('XDG_CONFIG_HOME', home);
    choose('mine');
  });
  afterEach(() => void vi.unstubAllEnvs());

  test("goes back to the user's own, however many of ours came between", async () => {
    await set('first');
    await set('second');
    expect(chosen()).toBe('second');
    await undo();
    expect(chosen()).toBe('mine');
    expect(existsSync(path.join(home, 'desktop-changes.json'))).toBe(false);
  });

  test('stays as the user has since chosen it', async () => {
    await set('ours');
    choose('newer');
    await undo();
    expect(chosen()).toBe('newer');
  });

  test('stays on record while it cannot be put back', async () => {
    await set('ours');
    rmSync(path.join(home, 'bin/pcmanfm'));
    await expect(undo()).rejects.toThrow('could not be put back');
    expect(new DesktopChanges(home).has('still')).toBe(true);
  });

  describe('under a change of Plasma, which is not running', () => {
    const plugin = () => path.join(pluginFolder(), 'metadata.json');
    beforeEach(async () => {
      vi.stubEnv('XDG_DATA_HOME', home);
      await set('ours');
      await new DesktopChanges(home).make('live', 'plasmaPackage');
      const file = path.join(home, 'desktop-changes.json');
      const record = JSON.parse(readFileSync(file, 'utf8'));
      record.changes.push({
        purpose: 'live',
        setting: 'plasmaPlugin',
        key: '1',
        old: 'a',
        ours: 'b',
      });
      writeFileSync(file, JSON.stringify(record));
    });

    test('is put back, and the plugin that Plasma still uses stays', async () => {
      await expect(new DesktopChanges(home).undoAll()).rejects.toThrow('could not be put back');
      expect([chosen(), existsSync(plugin())]).toEqual(['mine', true]);
    });

    test('is told of at one start only, and whenever the user asks', async () => {
      await expect(new DesktopChanges(home).repair()).rejects.toThrow('could not be put back');
      await new DesktopChanges(home).repair();
      await expect(new DesktopChanges(home).undoAll()).rejects.toThrow('could not be put back');
    });
  });
});
