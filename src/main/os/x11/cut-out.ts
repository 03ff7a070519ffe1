// Xfce 4.20 and LXQt paint their picture and their icons into one opaque window, from memory of their
// own. So they are given a still of the scene, and the scene is shown wherever that still can be seen.
import { randomUUID } from 'node:crypto';
import { rm } from 'node:fs/promises';
import path from 'node:path';
import type { NativeImage } from 'electron';
import type { Rect } from '../../../shared/geometry';
import { Queue } from '../../../shared/queue';
import { reportUnexpected } from '../../../shared/unexpected';
import { writeWhole } from '../../storage/write-whole';
import { overlap } from '../covers';
import type { ChangeSetting, LiveWallpaper, Placement, PlacementContext } from '../desktop';
import type { Connection } from './connection';
import { CutOutPane } from './cut-out-pane';
import { desktopWindows } from './desktop-windows';
import { toPixels } from './pixels';
import { UnseenWindow } from './unseen-window';
import { onX11, WINDOW_OPTIONS } from './wallpaper-window';

const MOST_MISSES = 3;

/** Has the desktop show a picture, pixel for pixel, on the monitor with these bounds. */
type SetPicture = (file: string, change: ChangeSetting, bounds: Rect) => Promise<void>;

/** All that is kept for one display. */
interface Shown {
  source: UnseenWindow;
  bounds: Rect;
  /** The keys of the settings that were changed for it. */
  keys: Set<string>;
  pane?: CutOutPane;
  /** Its stills, the latest first. */
  files: string[];
  misses: number;
}

export function cutOut(setPicture: SetPicture): LiveWallpaper {
  return {
    technique: 'cut-out',
    canSpan: false,
    hidesIcons: false,
    warning: null,
    change:
      "To get behind your icons, Oddshell makes a still of the wallpaper your desktop's picture. Yours comes back when you turn the wallpaper off or quit.",
    open: onX11((x, context) => aroundIcons(x, context, setPicture)),
  };
}

function aroundIcons(x: Connection, context: PlacementContext, setPicture: SetPicture): Placement {
  const { changes, electron, picturesFolder } = context;
  const displays = new Map<number, Shown>();
  const photographers = new Map<number, () => Promise<NativeImage>>();
  // A scene starts outside the wallpaper's turns, and its picture must not be set after a wipe.
  const pictures = new Queue();

  async function giveStill(id: number, shown: Shown): Promise<void> {
    const photo = await photographers.get(id)?.();
    if (!photo) return;
    const size = { width: shown.bounds.width, height: shown.bounds.height };
    const pixels = photo.resize(size).toBitmap();
    await pictures.run(async () => {
      if (!shown.pane) return;
      // Desktops load a picture again only if its path is new.
      const file = path.join(picturesFolder, `${randomUUID()}.png`);
      await writeWhole(file, electron.nativeImage.createFromBitmap(pixels, size).toPNG());
      shown.files.unshift(file);
      shown.pane.expect(pixels);
      const change: ChangeSetting = (setting, key, value) => {
        shown.keys.add(key);
        return changes.make('live', setting, key, value);
      };
      await setPicture(file, change, shown.bounds).catch(context.onFailed);
      // It may still be loading the one before.
      for (const old of shown.files.splice(2)) await rm(old, { force: true });
    });
  }

  /** Xfce misses a change that comes while it is loading another picture, as at its start. */
  function giveStillAgain(id: number, shown: Shown): void {
    shown.misses += 1;
    if (shown.misses <= MOST_MISSES) giveStill(id, shown).catch(reportUnexpected);
    else
      context.onFailed(
        new Error(
          'Your desktop did not show the picture that it was given. Oddshell will try again, or you can use a still.',
        ),
      );
  }

  async function iconsOn(bounds: Rect): Promise<number | undefined> {
    for (const { id, isOurs } of await desktopWindows(x))
      if (!isOurs && overlap(await x.bounds(id), bounds)) return id;
    return undefined;
  }

  return {
    windowOptions: WINDOW_OPTIONS,
    async place(window, display) {
      const bounds = toPixels(display.bounds, display);
      const shown: Shown = displays.get(display.id) ?? {
        source: await UnseenWindow.of(x, window),
        bounds,
        keys: new Set<string>(),
        files: [],
        misses: 0,
      };
      displays.set(display.id, shown);
      shown.bounds = bounds;
      shown.source.resize(bounds);
      const icons = await iconsOn(bounds);
      if (icons && (await shown.pane?.fits(icons, bounds))) return;
      shown.pane?.destroy();
      shown.pane = undefined;
      // The desktop has no window on a new display yet. When it has, this is called again.
      if (!icons) return;
      shown.pane = await CutOutPane.over(x, icons, bounds, shown.source);
      shown.pane.hiddenChanged.on(context.onHiddenChanged);
      shown.pane.missed.on(() => giveStillAgain(display.id, shown));
      await giveStill(display.id, shown);
    },
    isHidden: ({ id }, isUnderWindows) =>
      isUnderWindows || (displays.get(id)?.pane?.isHidden ?? true),
    async sceneShown({ id }, photograph) {
      const shown = displays.get(id);
      photographers.set(id, photograph);
      if (shown) await giveStill(id, Object.assign(shown, { misses: 0 }));
    },
    wipe: (id) =>
      pictures.run(async () => {
        const shown = displays.get(id);
        if (!shown) return;
        displays.delete(id);
        photographers.delete(id);
        shown.pane?.destroy();
        shown.pane = undefined;
        // If the desktop is restarting, the changes stay on record, and are undone with the rest.
        await changes.undo('live', (key) => shown.keys.has(key)).catch(() => undefined);
        for (const file of shown.files) await rm(file, { force: true });
      }),
  };
}
