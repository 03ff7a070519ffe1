import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { virtualDisplay, type Display } from '../../src/main/electron-runtime/display';
import { ensureProgram } from '../../src/main/electron-runtime/linux-packages';
import { Connection } from '../../src/main/os/x11/connection';

const Z_PIXMAP = 2;
const [ATOM, STRING] = [4, 31];

/** A virtual X display with a real window manager, seen from outside the program. */
export async function managedDisplay(size: string, server?: Display) {
  ensureProgram('openbox', 'openbox');
  const display = server ?? (await virtualDisplay(size));
  const manager = spawn('openbox', { env: { ...process.env, ...display.env }, stdio: 'ignore' });
  const x = await Connection.open(display.env.DISPLAY);
  // The library has far more requests than the product declares types for.
  const client = x.client as ReturnType<JSON['parse']>;
  // It also shares one cache of atoms between connections, though each server numbers its own.
  client.atoms = {};
  const ask = (request: string, ...args: unknown[]) =>
    promisify(client[request].bind(client))(...args);
  while ((await x.numbers(x.root, '_NET_SUPPORTING_WM_CHECK')).length === 0) await sleep(20);
  // The server would blank itself after ten minutes, which rightly pauses a wallpaper.
  client.SetScreenSaver(0, 0, 0, 0);
  const [width, height] = size.split('x').map(Number);

  const has = async (window: number, property: string, value: string) =>
    (await x.numbers(window, property)).includes(await x.atom(value));

  return {
    env: display.env,
    bounds: { x: 0, y: 0, width, height },
    x,
    has,
    /** From the bottom up. */
    stack: () => x.numbers(x.root, '_NET_CLIENT_LIST_STACKING'),
    /** Blue, green, red and an unused byte, for each pixel. */
    async pixels(area = { x: 0, y: 0, width, height }): Promise<Buffer> {
      return (
        await ask('GetImage', Z_PIXMAP, x.root, area.x, area.y, area.width, area.height, 0xffffff)
      ).data;
    },
    async colorAt(left: number, top: number) {
      return [
        ...(await this.pixels({ x: left, y: top, width: 1, height: 1 })).subarray(0, 3),
      ].reverse();
    },
    blank: (isBlank: boolean) => client.ForceScreenSaver(Number(isBlank)),
    movePointer: (left: number, top: number) =>
      client.WarpPointer(0, x.root, 0, 0, 0, 0, left, top),
    async click() {
      const test = await ask('require', 'xtest');
      for (const type of [test.ButtonPress, test.ButtonRelease])
        test.FakeInput(type, 1, 0, x.root, 0, 0);
    },
    /** Another program's window. */
    async openWindow(...states: string[]) {
      const id = client.AllocID();
      const atoms = await Promise.all(states.map((state) => x.atom(`_NET_WM_STATE_${state}`)));
      client.CreateWindow(id, x.root, 0, 0, 200, 150, 0, 0, 0, 0, { backgroundPixel: 0xffffff });
      client.ChangeProperty(0, id, await x.atom('WM_NAME'), STRING, 8, 'Another program');
      client.ChangeProperty(
        0,
        id,
        await x.atom('_NET_WM_STATE'),
        ATOM,
        32,
        Buffer.from(Uint32Array.from(atoms).buffer),
      );
      client.MapWindow(id);
      return { id, close: () => client.DestroyWindow(id) };
    },
    endServer: display.close,
    close() {
      client.terminate();
      manager.kill();
      display.close();
    },
  };
}

export type ManagedDisplay = Awaited<ReturnType<typeof managedDisplay>>;
