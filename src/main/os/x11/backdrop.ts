// The picture that Xfce and MATE paint their icons over. It is a pixmap that anyone may draw into.
import { outputOf } from '../../system/output-of';
import type { Setting } from '../settings/setting';
import { Connection } from './connection';
import { desktopWindows } from './desktop-windows';

export const BACKDROP_PROPERTY = '_XROOTPMAP_ID';
/** Names the backdrop, and then our copy of it. */
const COPY_PROPERTY = '_ODDSHELL_BACKDROP_COPY';
const OUTLIVE_CONNECTION = 1;

export async function backdropPixmap(x: Connection): Promise<number | undefined> {
  return (await x.numbers(x.root, BACKDROP_PROPERTY))[0];
}

/** The copy stays in the X server when its connection ends, so it is there after a kill too. */
export function copyBackdrop(pixmap: number): Promise<void> {
  return Connection.during(async (x) => {
    const [copied] = await x.numbers(x.root, COPY_PROPERTY);
    if (copied === pixmap) return;
    await dropCopy(x);
    const { width, height, depth } = await x.geometry(pixmap);
    const copy = x.client.AllocID();
    x.client.CreatePixmap(copy, x.root, depth, width, height);
    await copyPixels(x, pixmap, copy);
    x.client.SetCloseDownMode(OUTLIVE_CONNECTION);
    await x.setNumbers(x.root, COPY_PROPERTY, 'PIXMAP', [pixmap, copy]);
  });
}

export async function repaintBackdrop(x: Connection): Promise<void> {
  const [copied, copy] = await x.numbers(x.root, COPY_PROPERTY);
  const isCurrent = copied && copy && copied === (await backdropPixmap(x));
  // The pixmap has gone if its desktop has.
  if (isCurrent) await copyPixels(x, copy, copied).catch(() => undefined);
  const windows = await desktopWindows(x);
  for (const { id } of windows) x.client.ClearArea(id, 0, 0, 0, 0, 1);
  await x.caughtUp();
  // Xfce paints a newly chosen picture into the same pixmap, so our copy may be out of date.
  if (windows.some(({ program }) => program === 'xfdesktop'))
    await outputOf('xfdesktop', '--reload');
}

/** Has no value to set. It is on record so that the backdrop is repainted with all the rest. */
export const backdrop: Setting = {
  async write(_, value) {
    if (value !== null) return;
    await Connection.during(async (x) => {
      await repaintBackdrop(x);
      await dropCopy(x);
    });
  },
};

async function copyPixels(x: Connection, from: number, to: number): Promise<void> {
  const { width, height } = await x.geometry(to);
  const context = x.client.AllocID();
  x.client.CreateGC(context, to, { graphicsExposures: 0 });
  x.client.CopyArea(from, to, context, 0, 0, 0, 0, width, height);
}

async function dropCopy(x: Connection): Promise<void> {
  const [, copy] = await x.numbers(x.root, COPY_PROPERTY);
  if (copy) x.client.KillClient(copy);
  await x.unset(x.root, COPY_PROPERTY);
}
