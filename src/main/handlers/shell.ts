import { webContents } from 'electron';
import { assertApp } from '../../shared/bundle';
import type { Library } from '../library/library';
import { hostFrame } from '../shell/frames';
import type { Questions } from '../shell/questions';
import type { ShellWindows } from '../shell/shell-windows';
import type { UnsavedWork } from '../shell/unsaved-work';
import type { ShellHandlers, TerminalHandlers } from './handlers';

type Handlers = ShellHandlers<
  'showWindow' | 'closeWindow' | 'release' | 'readyToClose' | 'openDevTools' | 'answer'
> &
  TerminalHandlers<'open' | 'popOut' | 'showShop'>;

export function windowCommands(
  library: Library,
  windows: ShellWindows,
  questions: Questions,
  unsaved: UnsavedWork,
): Handlers {
  return {
    async open(slug) {
      // The shell must have heard of the bundle before it is told to run it.
      library.get(slug);
      await windows.showReady();
      windows.showAndSend('run', { slug }, 'window');
    },
    popOut: (slug) => windows.popOut(assertApp(library.get(slug))),
    showWindow: () => void windows.show(),
    showShop: (place) => windows.showShop(place),
    closeWindow: (sender) => windows.all.find((window) => window.webContents === sender)?.close(),
    release(slug, departure, sender) {
      const bundle = library.find(slug);
      return !bundle || unsaved.release(bundle, departure, sender);
    },
    readyToClose: (sender) => windows.readyToClose.emit(sender),
    openDevTools(host, sender) {
      const frame = host === null ? undefined : hostFrame(sender, host);
      ((frame && webContents.fromFrame(frame)) ?? sender).openDevTools({ mode: 'detach' });
    },
    answer: (id, answer) => questions.answer(id, answer),
  };
}
