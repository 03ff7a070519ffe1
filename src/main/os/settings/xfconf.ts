// Xfce keeps a picture for each monitor and workspace, and writes a key only once it has been changed.
import type { Rect } from '../../../shared/geometry';
import { overlap } from '../covers';
import { callMethod } from '../dbus';
import type { ChangeSetting } from '../desktop';
import { Connection } from '../x11/connection';
import { monitors } from '../x11/monitors';
import type { Setting } from './setting';

const XFCONF = {
  destination: 'org.xfce.Xfconf',
  path: '/org/xfce/Xfconf',
  interface: 'org.xfce.Xfconf',
};
const CHANNEL = 'xfce4-desktop';
const [NO_PICTURE, ZOOMED, SPANNING] = ['0', '5', '6'];

/** The key is a property's path. Values are as `xfconf-query` prints them. */
export const xfconf = {
  read: async (key) => (await properties())[key]?.toString() ?? null,
  async write(key, value) {
    if (value === null) await callMethod(XFCONF, 'ResetProperty', 'ssb', CHANNEL, key, false);
    else await callMethod(XFCONF, 'SetProperty', 'ssv', CHANNEL, key, typed(key, value));
  },
} satisfies Setting;

/** On the monitor that has these bounds, or else on all. */
export async function setXfcePicture(
  file: string,
  change: ChangeSetting,
  bounds?: Rect,
): Promise<void> {
  const known = await properties();
  const places = await Connection.during((x) => placesOn(x, bounds)).catch(() => []);
  // With no X server, the keys that exist are all there is to go by.
  const used =
    places.length > 0 || bounds
      ? places
      : Object.keys(known).flatMap((key) => /^(.*)\/last-image$/.exec(key)?.[1] ?? []);
  if (used.length === 0) throw new Error('Xfce has no picture to replace');
  for (const place of used) {
    const [style, cycle] = [`${place}/image-style`, `${place}/backdrop-cycle-enable`];
    if (known[cycle]) await change('xfconf', cycle, 'false');
    if ([NO_PICTURE, SPANNING].includes(String(known[style])))
      await change('xfconf', style, ZOOMED);
    await change('xfconf', `${place}/last-image`, file);
  }
}

async function placesOn(x: Connection, bounds?: Rect): Promise<string[]> {
  const [workspaces = 1] = await x.numbers(x.root, '_NET_NUMBER_OF_DESKTOPS');
  return (await monitors(x))
    .filter((monitor) => !bounds || overlap(monitor, bounds))
    .flatMap(({ name }) =>
      Array.from(
        { length: workspaces },
        (_, n) => `/backdrop/screen0/monitor${name}/workspace${n}`,
      ),
    );
}

async function properties(): Promise<Partial<Record<string, string | number | boolean>>> {
  return (await callMethod(XFCONF, 'GetAllProperties', 'ss', CHANNEL, '/')) as Record<
    string,
    string | number | boolean
  >;
}

/** A D-Bus variant: a signature and a value. */
function typed(key: string, value: string): [string, unknown] {
  if (key.endsWith('/image-style')) return ['i', Number(value)];
  return key.endsWith('-enable') ? ['b', value === 'true'] : ['s', value];
}
