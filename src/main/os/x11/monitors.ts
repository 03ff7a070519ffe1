import type { Rect } from '../../../shared/geometry';
import { ask, type Connection } from './connection';

/** In device pixels, with the name of its connector. */
export interface Monitor extends Rect {
  name: string;
}

/** Those that are switched on. */
export async function monitors(x: Connection): Promise<Monitor[]> {
  const randr = await x.extension('randr');
  const { outputs } = await ask<{ outputs: number[] }>((reply) =>
    randr.GetScreenResourcesCurrent(x.root, reply),
  );
  const found: Monitor[] = [];
  for (const output of outputs) {
    const { name, crtc } = await ask<{ name: string; crtc: number }>((reply) =>
      randr.GetOutputInfo(output, 0, reply),
    );
    if (crtc)
      found.push({ ...(await ask<Rect>((reply) => randr.GetCrtcInfo(crtc, 0, reply))), name });
  }
  return found;
}
