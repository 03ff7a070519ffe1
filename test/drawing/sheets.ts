// A scene that lays out features in a grid, and the comparison of two pictures of it.
import { readFileSync } from 'node:fs';
import { png, scene } from '../support/bundles';
import type { Wallpaper } from './wallpaper';

const FEATURES = readFileSync(new URL('features.js', import.meta.url), 'utf8').replace(
  'export ',
  '',
);
const [CELL_PX, COLUMNS, ROWS] = [120, 9, 5];
export const SHEET = { width: CELL_PX * COLUMNS, height: CELL_PX * ROWS };
/** The two renderers smooth edges differently, so small squares are compared by their mean. */
const SQUARE_PX = 4;
const VISIBLE_DIFFERENCE = 24;
const MOST_DIFFERING_SQUARES = 9;

/** A subject, and the treatments that it gets, from the inside out. */
export type Cell = [subject: string, ...treatments: string[]];

/** `setUp` is a function body that sees `env`, `frames` and all that `features` gives. */
export function sceneWith(slug: string, setUp: string) {
  const hooks = `async setup(env) {
    const { subjects, treatments, beyondCanvas, changes } = (${FEATURES})(env.PIXI, env.app);
    const frames = async (count) => { while (count--) await new Promise((done) => (window.onTick = done)); };
    ${setUp}
  }, tick() { window.onTick?.(); }`;
  return scene(
    slug,
    hooks,
    {},
    { 'wallpaper.png': png(64, 36, [40, 60, 110]), 'backdrop.png': png(64, 36, [90, 70, 40]) },
  );
}

export const SHEETS = sceneWith(
  'sheets',
  `const { app, PIXI } = env;
  const texture = await PIXI.Assets.load(env.ctx.pluginUrl + 'backdrop.png');
  window.showSheet = async (cells, hasBackdrop) => {
    app.stage.removeChildren();
    if (hasBackdrop) app.stage.addChild(new PIXI.Sprite({ texture, width: app.screen.width, height: app.screen.height }));
    for (const [at, [subject, ...names]] of cells.entries()) {
      const node = names.reduce((inner, name) => treatments[name](inner), subjects[subject]());
      const [x, y] = [at % ${COLUMNS}, Math.floor(at / ${COLUMNS})].map((step) => 10 + step * ${CELL_PX});
      app.stage.addChild(new PIXI.Container({ children: [node], x, y }));
    }
    await frames(1);
    for (const change of changes.splice(0)) change();
    await frames(3);
  };`,
);

export async function pictureOf(wallpaper: Wallpaper, cells: Cell[], hasBackdrop: boolean) {
  if (cells.length > COLUMNS * ROWS) throw new Error('The sheet needs another row.');
  await wallpaper.client.send('controlWallpaper', 'resume');
  await wallpaper.evaluate(`showSheet(${JSON.stringify(cells)}, ${hasBackdrop})`);
  // WebGL in software would otherwise take the whole machine.
  await wallpaper.client.send('controlWallpaper', 'pause');
  return photograph(wallpaper);
}

export async function photograph(wallpaper: Wallpaper) {
  const [bitmap, file] = await wallpaper.desktop.electron.evaluate(async ({ BrowserWindow }) => {
    const image = await BrowserWindow.getAllWindows()[0].capturePage();
    return [image.toBitmap(), image.toPNG()].map((bytes) => bytes.toString('base64'));
  });
  return { pixels: Buffer.from(bitmap, 'base64'), png: Buffer.from(file, 'base64') };
}

/** The cells that a person could tell apart, each with its count of differing squares. */
export function differingCells(cells: Cell[], first: Buffer, second: Buffer) {
  const differs = (left: number, top: number) =>
    [0, 1, 2].some((channel) => {
      let sum = 0;
      for (let y = top; y < top + SQUARE_PX; y += 1) {
        for (let x = left; x < left + SQUARE_PX; x += 1) {
          const at = 4 * (y * SHEET.width + x) + channel;
          sum += first[at] - second[at];
        }
      }
      return Math.abs(sum) / SQUARE_PX ** 2 > VISIBLE_DIFFERENCE;
    });
  return cells.flatMap((cell, at) => {
    const [left, top] = [(at % COLUMNS) * CELL_PX, Math.floor(at / COLUMNS) * CELL_PX];
    let count = 0;
    for (let y = 0; y < CELL_PX; y += SQUARE_PX) {
      for (let x = 0; x < CELL_PX; x += SQUARE_PX) count += Number(differs(left + x, top + y));
    }
    return count > MOST_DIFFERING_SQUARES ? [`${cell.join(' + ')}: ${count}`] : [];
  });
}
