import { assertApp } from '../../shared/bundle';
import type { OutsideCommands } from '../../shared/outside-ipc';
import { Launchers } from '../launchers/launchers';
import { ownEntryIn } from '../launchers/own-entry';
import { Library } from '../library/library';
import { showWidgetMenu } from '../app/menus/outside-menus';
import type { Lifetime } from '../app/lifetime';
import { wayBack } from '../app/way-back';
import type { DesktopWidgets } from '../widgets/desktop-widgets';
import { addLauncher, addOwnLauncher } from '../shell/app-identity';
import type { ShellWindows } from '../shell/shell-windows';
import type { ShellHandlers, TerminalHandlers } from './handlers';

type Handlers = ShellHandlers<Exclude<keyof OutsideCommands, 'moveWidget'>> &
  TerminalHandlers<'moveWidget' | 'addLauncher'>;

/** Widgets on the real desktop, and apps in the system's menu. */
export function outsideCommands(
  library: Library,
  widgets: DesktopWidgets,
  windows: ShellWindows,
  lifetime: Lifetime,
): Handlers {
  const launchers = new Launchers(library.home);
  return {
    moveWidget: (slug, to) => widgets.move(slug, to).finally(() => lifetime.quitIfIdle()),
    dropWidget: (slug, grab) => widgets.drop(slug, grab),
    dragWidget: (slug, edge, grab, isDone) => widgets.drag(slug, edge, grab, isDone),
    nudgeWidget: (slug, edge, offset) => widgets.nudge(slug, edge, offset),
    focusWidget: (slug) => widgets.focus(slug),
    showWidgetMenu: (slug) => showWidgetMenu(widgets, windows, slug),
    wayBack,
    hasLauncher: (slug) => launchers.pathOf(library.get(slug).manifest.slug) !== undefined,
    async setLauncher(slug, isWanted) {
      const app = assertApp(library.get(slug));
      if (isWanted) await addLauncher(library, app);
      else launchers.remove(slug);
    },
    ownEntry: () => ownEntryIn(launchers),
    async setOwnEntry(isWanted) {
      if (!isWanted) launchers.remove(null);
      else if (ownEntryIn(launchers) !== 'installed') await addOwnLauncher(library.home);
      return ownEntryIn(launchers);
    },
    async addLauncher(home, slug) {
      if (slug === null) return addOwnLauncher(home);
      const its = await Library.open(home);
      return addLauncher(its, assertApp(its.get(slug))).finally(() => its.close());
    },
  };
}
