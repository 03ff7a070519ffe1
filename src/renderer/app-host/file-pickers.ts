// Electron answers only "granted" or "denied" about a picked file, and so never asks the user.
// These ask where a browser would. They grant nothing: the main process decides.
import { unwrap, type Outcome } from '../../shared/errors';
import { Queue } from '../../shared/queue';
import { FILE_ACCESS_PATH } from '../../shared/urls';
import type { View } from '../frame/scheme-gaps';

interface Descriptor {
  mode?: 'read' | 'readwrite';
}
interface Handle {
  queryPermission(descriptor?: Descriptor): Promise<PermissionState>;
}
type Method = (this: Handle, ...args: unknown[]) => Promise<unknown>;

const WRITE: Descriptor = { mode: 'readwrite' };
const creates = ([, options]: unknown[]): boolean =>
  Boolean((options as { create?: boolean } | undefined)?.create);
const always = (): boolean => true;

/** The methods that make a browser ask for write access, and with which arguments. */
const CHANGES = [
  ['FileSystemFileHandle', 'createWritable', always],
  ['FileSystemFileHandle', 'move', always],
  ['FileSystemHandle', 'remove', always],
  ['FileSystemDirectoryHandle', 'removeEntry', always],
  ['FileSystemDirectoryHandle', 'getFileHandle', creates],
  ['FileSystemDirectoryHandle', 'getDirectoryHandle', creates],
] as const;

/** The main process knows which file is meant by the refusal just before, so these go in turn. */
const questions = new Queue();

export function askAboutPickedFiles(view: View): void {
  const handles = view.FileSystemHandle.prototype;
  const query = Reflect.get(handles, 'queryPermission') as Handle['queryPermission'];

  async function obtain(
    handle: Handle,
    wanted?: Descriptor,
    isFromSaveDialog = false,
  ): Promise<void> {
    const isRefused = async (): Promise<boolean> => (await query.call(handle, wanted)) === 'denied';
    if (!(await isRefused())) return;
    await questions.run(async () => {
      if (await isRefused()) await askMain(wanted?.mode === 'readwrite', isFromSaveDialog);
    });
  }
  /** As in a browser, a timer cannot raise the question. */
  const obtainOnGesture = async (handle: Handle, wanted?: Descriptor): Promise<void> =>
    view.navigator.userActivation.isActive ? obtain(handle, wanted) : undefined;

  replace(handles, 'queryPermission', async (real) => {
    const state = await real();
    return state === 'denied' ? 'prompt' : state;
  });
  replace(handles, 'requestPermission', async (real, handle, [wanted]) => {
    await obtainOnGesture(handle, wanted as Descriptor | undefined);
    return real();
  });
  for (const [type, method, isChange] of CHANGES) {
    replace(view[type].prototype, method, async (real, handle, args) => {
      if (isChange(args)) await obtainOnGesture(handle, WRITE);
      return real();
    });
  }
  replace(view, 'showSaveFilePicker', async (real) => {
    const handle = (await real()) as Handle;
    await obtain(handle, WRITE, true);
    return handle;
  });
  // A dropped folder comes with no question of Chromium's, as a picked one does.
  replace(view.DataTransferItem.prototype, 'getAsFileSystemHandle', async (real) => {
    const handle = (await real()) as Handle | null;
    if (handle) await obtain(handle);
    return handle;
  });
}

function replace(
  owner: object,
  name: string,
  around: (real: () => Promise<unknown>, handle: Handle, args: unknown[]) => Promise<unknown>,
): void {
  const method = Reflect.get(owner, name) as Method | undefined;
  if (!method) return;
  const apply = (real: Method, self: Handle, args: unknown[]): Promise<unknown> =>
    around(async () => real.apply(self, args), self, args);
  Reflect.set(owner, name, new Proxy(method, { apply }));
}

async function askMain(isWrite: boolean, isFromSaveDialog: boolean): Promise<void> {
  const body = JSON.stringify({ isWrite, isFromSaveDialog });
  const response = await fetch(FILE_ACCESS_PATH, { method: 'POST', body });
  unwrap((await response.json()) as Outcome<boolean>);
}
