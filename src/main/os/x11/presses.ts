import type { Unsubscribe } from '../../../shared/emitter';
import type { Press } from '../../../shared/imported';
import { Queue } from '../../../shared/queue';
import { reportUnexpected } from '../../../shared/unexpected';
import { ask, Connection } from './connection';
import { isDesktopWindow } from './desktop-windows';

const MAIN_BUTTON = 1;
/** Where Mutter and its forks show no icons, this lies under every other window. */
const GUARD_WINDOW = / guard window$/;

/** XInput's raw events are copies, so the desktop still gets each click. In device pixels. */
export async function watchPresses(listener: (press: Press) => void): Promise<Unsubscribe> {
  const x = await Connection.open();
  const inOrder = new Queue();
  x.onEvent(({ name, detail }) => {
    if (!name?.startsWith('XIRawButton') || detail !== MAIN_BUTTON) return;
    const isDown = name === 'XIRawButtonPress';
    // Both are asked at once, as the pointer moves on.
    const asked = Promise.all([
      x.pointer(),
      !isDown || isOverDesktop(x, x.root).catch(() => false),
    ]);
    inOrder
      .run(async () => {
        const [point, counts] = await asked;
        if (counts) listener({ ...point, isDown });
      })
      .catch(reportUnexpected);
  });
  try {
    const input = await x.extension('xinput');
    const mask = ['RawButtonPress', 'RawButtonRelease'];
    input.XISelectEvents(x.root, { deviceId: input.AllMasterDevices, mask });
  } catch (error) {
    x.client.terminate();
    throw error;
  }
  return () => x.client.terminate();
}

/** A window manager puts each window inside frames of its own. */
async function isOverDesktop(x: Connection, parent: number): Promise<boolean> {
  const { child } = await ask<{ child: number }>((reply) => x.client.QueryPointer(parent, reply));
  if (child === 0) return parent === x.root;
  const [isDesktop, [title = '']] = await Promise.all([
    isDesktopWindow(x, child),
    x.texts(child, 'WM_NAME'),
  ]);
  return isDesktop || (parent === x.root && GUARD_WINDOW.test(title)) || isOverDesktop(x, child);
}
