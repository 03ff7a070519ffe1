// What a video wallpaper costs, against mpv and a bare Electron page that play the same file.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { ensureProgram } from '../../src/main/electron-runtime/linux-packages';
import { sandboxFlags } from '../../src/main/electron-runtime/sandbox';
import { temporaryFolder } from '../support/scratch';
import { folderOf, installWallpapers } from '../support/wallpapers';
import { costOf } from './costs';
import { atMost, median } from './figure';
import type { Rig } from './rig';
import { Subject } from './subject';

const ROUNDS = 2;

const BARE_PAGE = {
  'package.json': '{ "name": "bare", "type": "module", "main": "main.js" }',
  'main.js': `import { app, BrowserWindow, screen } from 'electron';
    app.setPath('userData', import.meta.dirname + '/profile');
    app.disableHardwareAcceleration();
    app.whenReady().then(() => new BrowserWindow({ ...screen.getPrimaryDisplay().bounds, frame: false, webPreferences: { spellcheck: false } })
      .loadFile(import.meta.dirname + '/index.html'));`,
};

export async function video(rig: Rig) {
  ensureProgram('ffmpeg', 'ffmpeg');
  ensureProgram('mpv', 'mpv');
  const file = path.join(temporaryFolder(), 'film.mp4');
  const making =
    '-v error -f lavfi -i testsrc2=s=1920x1080:r=30:d=6 -preset veryfast -pix_fmt yuv420p';
  execFileSync('ffmpeg', [...making.split(' '), file]);
  await installWallpapers(rig.home, file);
  // At its own size: Chromium makes that window a pixel smaller, and scaling would cost it dearly.
  const style = 'position: fixed; top: 0; left: 0';
  const page = folderOf({
    ...BARE_PAGE,
    'index.html': `<video src="${file}" style="${style}" autoplay loop muted></video>`,
  });

  const ratios = [];
  for (let round = 0; round < ROUNDS; round += 1) {
    const bare = await costOf(
      'a bare video',
      new Subject(rig.electron, [...sandboxFlags(), page], rig.display.env),
    );
    const ours = await costOf('a video wallpaper', rig.wallpaper('film'));
    const playing = ['--no-config', '--vo=x11', '--fs', '--loop', file];
    const mpv = await costOf('mpv', new Subject('mpv', playing, rig.display.env));
    ratios.push({ bare: ours.cores / bare.cores, mpv: ours.cores / mpv.cores });
  }
  return [
    atMost('video_cpu_against_mpv', median(ratios.map(({ mpv }) => mpv)), 0.6),
    atMost('video_cpu_against_bare_page', median(ratios.map(({ bare }) => bare)), 1.1),
  ];
}
