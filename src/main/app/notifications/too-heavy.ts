import { TOO_HEAVY } from '../../../shared/budget';
import type { Library } from '../../library/library';
import type { ShellLink } from '../../shell/shell-link';
import type { ShellWindows } from '../../shell/shell-windows';
import type { Budget } from '../../wallpaper/budget/budget';
import type { Notify } from './notifier';

interface HeavyParts {
  library: Pick<Library, 'find'>;
  budget: Pick<Budget, 'stilled'>;
  windows: Pick<ShellWindows, 'hasMainWindow' | 'showShop'>;
}

/** Says once a run that a wallpaper or a widget has become its still. */
export function announceTooHeavy(
  { library, budget, windows }: HeavyParts,
  link: Pick<ShellLink, 'notify'>,
  notify: Notify,
): void {
  const told = new Set<string>();
  budget.stilled.on((slug) => {
    const name = library.find(slug)?.manifest.name;
    if (name === undefined || told.has(slug)) return;
    told.add(slug);
    const title = `${name} is too heavy`;
    if (windows.hasMainWindow) link.notify(`${title}. ${TOO_HEAVY}`);
    else notify({ title, body: TOO_HEAVY, onClick: () => windows.showShop({ details: slug }) });
  });
}
