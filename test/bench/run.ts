import { Command, Option } from 'commander';
import { prepareElectron } from '../../src/main/electron-runtime/electron-runtime';
import { builtFolders } from '../../src/main/system/folders';
import { ROOT } from '../support/cli';
import makeScratch from '../support/scratch';
import { managedDisplay, type ManagedDisplay } from '../support/x11';
import { backingUp } from './backing-up';
import { budgeting } from './budget';
import { readCast, slugOf } from './cast';
import { desktop, scaling, wallpaper, widgets } from './costs';
import { pictures } from './pictures';
import { reloading } from './reloading';
import { covering, peaking, resting, soaking, swapping } from './resting';
import { Rig } from './rig';
import { savings } from './savings';
import { shop } from './shop';
import { siteListing } from './site-listing';
import { slideshow } from './slideshow';
import { crowding, installing, launching } from './starting';
import { video } from './video';
import { webgl } from './webgl';

const FULL_HD = '1920x1080';
/** For whatever runs WebGL in software. */
const SMALL = '1280x720';

const PARTS = {
  wallpaper: async () => wallpaper(await rigOf(cast.scenes), cast),
  desktop: async () => desktop(await rigOf(first), cast),
  budget: async () => budgeting(await rigOf(first), cast),
  peak: async () => peaking(await rigOf(cast.everyScene), everySlug),
  covering: async () => covering(await rigOf(first), cast),
  widgets: async () => widgets(await rigOf(first), cast),
  video: async () => video(await rigOf(first)),
  slideshow: async () => slideshow(await rigOf(first)),
  scaling: async () => scaling(await rigOf(first), await rigOf(first, '3840x2160'), cast),
  resting: async () => resting(await rigOf(first), slugs),
  webgl: async () => webgl(await rigOf(cast.scenes, SMALL), slugs),
  // On a screen that the backdrop has to be scaled for.
  savings: async () => savings(await rigOf(first, '1920x1200'), slugs),
  pictures: async () => pictures(await rigOf(cast.everyScene, SMALL, true), everySlug),
  swapping: async () => swapping(await rigOf(cast.everyScene), everySlug),
  launching: async () => launching(await rigOf(first), slugs),
  crowding: () => crowding(() => rigOf(first), slugs),
  shop: async () => shop(electron, (await displayOf(FULL_HD)).env),
  installing,
  backup: backingUp,
  reloading: async () => reloading((await displayOf(FULL_HD)).env),
  listing: async () => [await siteListing()],
  soak: async () => soaking(await rigOf(first), slugs),
};

const options = new Command('npm run bench --')
  .option('--scenes, --bundles <dir>', 'a folder of .wp files, instead of the starters')
  .option('--use <slug...>', 'the scenes, widgets and app to measure, instead of the first of each')
  .addOption(new Option('--only <part...>', 'run only these').choices(Object.keys(PARTS)))
  .option('--json', 'print {name, value, target, met} for each figure')
  .parse()
  .opts();
if (process.platform !== 'linux') throw new Error('The benchmark reads /proc, so it needs Linux.');

process.on('exit', makeScratch()).on('SIGINT', () => process.exit(130));
const cast = await readCast(options.bundles ?? builtFolders(ROOT).starters, options.use);
const first = cast.scenes.slice(0, 1);
const [slugs, everySlug] = [cast.scenes.map(slugOf), cast.everyScene.map(slugOf)];
const electron = await prepareElectron(ROOT);
const displays = new Map<string, ManagedDisplay>();

async function displayOf(size: string) {
  const display = displays.get(size) ?? (await managedDisplay(size));
  displays.set(size, display);
  return display;
}
const rigOf = async (scenes: typeof first, size = FULL_HD, holdsPose = false) =>
  Rig.of(electron, await displayOf(size), scenes, holdsPose);

try {
  for (const part of options.only ?? Object.keys(PARTS)) {
    for (const figure of await PARTS[part]()) {
      const { name, value, target, met } = figure;
      const line = `${name.padEnd(40)} ${String(value).padEnd(8)} target ${target}, ${met ? 'met' : 'MISSED'}`;
      console.log(options.json ? JSON.stringify(figure) : line);
    }
  }
} finally {
  for (const display of displays.values()) display.close();
}
