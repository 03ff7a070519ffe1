import type { Unsubscribe } from '../../../shared/emitter';
import { reportUnexpected } from '../../../shared/unexpected';
import { BACKDROP_PROPERTY, backdropPixmap } from './backdrop';
import type { Connection } from './connection';
import { desktopWindows } from './desktop-windows';

/** A shell that starts makes its windows one after another. */
const SETTLE_MS = 200;
const MANAGER_PROPERTY = '_NET_SUPPORTING_WM_CHECK';

/** Tells when the desktop's own windows come, go or change places with ours, or its manager does. */
export async function watchShell(x: Connection, onChange: () => void): Promise<Unsubscribe> {
  const properties = ['_NET_CLIENT_LIST_STACKING', MANAGER_PROPERTY, BACKDROP_PROPERTY];
  const telling = await Promise.all(properties.map((name) => x.atom(name)));
  const describe = async (): Promise<string> =>
    JSON.stringify(
      await Promise.all([
        desktopWindows(x),
        x.numbers(x.root, MANAGER_PROPERTY),
        backdropPixmap(x),
      ]),
    );
  let last = await describe();
  let timer: NodeJS.Timeout | undefined;
  async function look(): Promise<void> {
    timer = undefined;
    const now = await describe();
    if (now !== last) onChange();
    last = now;
  }
  const stop = x.onEvent(({ atom = 0 }) => {
    if (telling.includes(atom))
      timer ??= setTimeout(() => void look().catch(reportUnexpected), SETTLE_MS);
  });
  x.follow(x.root);
  return () => {
    stop();
    clearTimeout(timer);
  };
}
