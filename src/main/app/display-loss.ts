// When the X server ends, as at logout, Electron 45 saves and exits. Earlier ones raise SIGTRAP
// before any script hears of it: https://github.com/electron/electron/pull/52603
import { app, webContents } from 'electron';

const FIXED_IN = 45;
const SIGTRAP = 5;
/** Chromium's storage threads are still running, but do not say when they have finished. */
const FLUSH_MS = 500;

/** Only a checkout runs on such an Electron, and only a checkout has koffi on Linux. */
export async function exitCleanlyWithDisplay(): Promise<void> {
  const isOnX11 = process.platform === 'linux' && process.env.DISPLAY;
  if (!isOnX11 || app.isPackaged || parseInt(process.versions.electron) >= FIXED_IN) return;

  const { default: koffi } = await import('koffi');
  const [libc, xcb] = [koffi.load('libc.so.6'), koffi.load('libxcb.so.1')];
  const setHandler = libc.func('void *signal(int, void *)');
  const exit = libc.func('void _exit(int)');
  const askFocus = xcb.func('uint xcb_get_input_focus(void *)');
  const replyTo = xcb.func('void *xcb_get_input_focus_reply(void *, uint, void *)');
  const connection: unknown = xcb.func('void *xcb_connect(void *, void *)')(null, null);

  function saveAndExit(): void {
    for (const page of webContents.getAllWebContents()) {
      page.session.flushStorageData();
      void page.session.cookies.flushStore();
    }
    app.emit('quit');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, FLUSH_MS);
    exit(0);
  }
  function onTrap(): void {
    if (!replyTo(connection, askFocus(connection), null)) saveAndExit();
    // The X server still answers, so this is a real crash, and takes its course.
    setHandler(SIGTRAP, null);
  }
  const handler = koffi.pointer(koffi.proto('void Handler()'));
  setHandler(SIGTRAP, koffi.register(onTrap, handler));
  // GTK has an X connection of its own, and exits at once if it is the first to notice.
  const setXlibHandler = koffi.load('libX11.so.6').func('void *XSetIOErrorHandler(void *)');
  setXlibHandler(koffi.register(saveAndExit, handler));
}
