import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { migrate } from '../../../src/main/preferences/migrations';
import { PlaylistRunner } from '../../../src/main/wallpaper/playlist-runner';
import { newPlaylist } from '../../../src/shared/playlists';
import { pass, SECOND, useRig } from './rig';

const rig = useRig();
const shown = () => rig.wallpapers.status().displays[0];
afterEach(() => void vi.unstubAllEnvs());

test('a technique that cannot start says why in the status, and once in the log', async () => {
  rig.desktop.wallpaper.open.mockRejectedValue(new Error('The compositor has no layers.'));
  await expect(rig.wallpapers.set('one', null)).rejects.toThrow('no layers');
  rig.electron.screen.emit('display-added');
  await pass();
  expect(shown()).toMatchObject({
    slug: 'one',
    state: 'failed',
    message: 'The compositor has no layers.',
  });
  expect([rig.unexpected.length, rig.opened.length]).toEqual([1, 0]);
  await rig.wallpapers.control('off');
  await rig.wallpapers.reconcile();
  expect(shown()).toMatchObject({ state: 'off', message: null });
});

test('one whose connection is lost says so, and is opened again', async () => {
  const { open } = rig.desktop.wallpaper;
  await rig.wallpapers.set('one', null);
  open.mock.lastCall[0].onFailed(new Error('The connection was lost.'));
  expect(shown()).toMatchObject({ state: 'failed', message: 'The connection was lost.' });
  await pass(SECOND);
  expect(open).toHaveBeenCalledTimes(2);
  expect(shown()).toMatchObject({ state: 'running', message: null });
  expect(rig.opened.map(({ isClosed }) => isClosed)).toEqual([true, false]);
});

test('a wallpaper that was chosen on another desktop changes no setting of this one unasked', async () => {
  await rig.wallpapers.set('one', null);
  rig.desktop.wallpaper.change = 'It changes your picture.';
  await expect(rig.wallpapers.reconcile()).rejects.toThrow('To agree');
  expect(rig.opened[0].isClosed).toBe(true);
  await rig.wallpapers.set('one', null);
  expect(shown().state).toBe('running');
});

test('a wallpaper from before stills were the default stays live', () => {
  expect(migrate({ wallpapers: [{ slug: 'one' }] }, 2).mayCoverIcons).toBe(true);
  expect(migrate({ wallpapers: [] }, 2).mayCoverIcons).toBe(false);
  expect(migrate({ wallpapers: [{}], mayCoverIcons: false }, 2).mayCoverIcons).toBe(false);
});

describe.runIf(process.platform === 'linux')('where a live one would cover the icons', () => {
  const settings = () => path.join(rig.home, 'pcmanfm/LXDE/desktop-items-0.conf');
  const picture = () => path.basename(readFileSync(settings(), 'utf8').trim());
  beforeEach(() => {
    vi.useRealTimers();
    const tool = path.join(rig.home, 'bin', 'pcmanfm');
    for (const file of [tool, settings()]) mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(tool, `#!/bin/sh\necho "wallpaper=$2" > "${settings()}"\n`, { mode: 0o755 });
    writeFileSync(settings(), 'wallpaper=/theirs.png');
    vi.stubEnv('PATH', path.dirname(tool)).stubEnv('XDG_CONFIG_HOME', rig.home);
    vi.stubEnv('XDG_CURRENT_DESKTOP', 'LXDE')
      .stubEnv('DISPLAY', '')
      .stubEnv('XDG_SESSION_TYPE', 'x11');
    Object.assign(rig.desktop, { still: vi.fn() }).wallpaper.hidesIcons = true;
  });

  test('a still follows the playlist, past a scene that fails, and goes at a quit', async () => {
    const scenes = ['one', 'bad', 'two'];
    rig.preferences.update({ playlists: [{ ...newPlaylist('Day'), scenes }] });
    const { preferences, stages, wallpapers, system } = rig;
    await new PlaylistRunner(preferences, stages, wallpapers, { current: undefined }, system).play(
      'Day',
      null,
    );
    expect([picture(), shown().state, wallpapers.isMeantToMove]).toEqual([
      'one.png',
      'still',
      true,
    ]);
    await wallpapers.control('next');
    expect([picture(), shown().message]).toEqual(['one.png', 'Out of paint']);
    await wallpapers.control('next');
    await wallpapers.reconcile();
    expect([picture(), rig.photograph.mock.calls.length, rig.opened]).toEqual(['two.png', 3, []]);
    await wallpapers.quit(true);
    expect(picture()).toBe('theirs.png');
  });

  test('the user can still have it live, which puts their picture back', async () => {
    await rig.wallpapers.set('one', null);
    rig.preferences.update({ mayCoverIcons: true });
    await rig.wallpapers.set('one', null);
    expect([picture(), shown().state]).toEqual(['theirs.png', 'running']);
    await rig.wallpapers.control('off');
    expect((await rig.wallpapers.support()).technique).toBe('still');
  });
});
