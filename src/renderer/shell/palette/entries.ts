import { Command, SquareSlash } from 'lucide-preact';
import type { Bundle } from '../../../shared/bundle';
import { appOpenedBy } from '../../../shared/extensions';
import type { BundleType } from '../../../shared/manifest';
import { DEFAULT_PREFERENCES } from '../../../shared/preferences';
import { search } from '../../../shared/search';
import { shuffleScene } from '../actions';
import type { Action } from '../overlays';
import { PAGE_ROLE } from '../page-role';
import type { Services } from '../services';
import { DEPARTMENTS } from '../shop/departments';
import { placesOf } from '../shop/places';
import { TYPE_ICONS } from '../ui/icon-tile';
import { startUsing } from '../uses';
import { ownEntries } from './own-entries';

export interface Entry extends Action {
  /** What kind of thing it is, or what it does. */
  note: string;
  tags?: string[];
  bundle?: Bundle;
}

export function findEntries(services: Services, query: string): Entry[] {
  if (query.startsWith('/')) return slashEntries(services, query);
  const all = [...bundleEntries(services), ...commandEntries(services), ...ownEntries(services)];
  return search(all, query, ({ label, note, tags }) => ({ name: label, category: note, tags }));
}

/** The latest used first. Each says where it will go. */
function bundleEntries(services: Services): Entry[] {
  const { model } = services;
  const recents = model.preferences.recents.value;
  const rank = ({ manifest }: Bundle): number => recents.indexOf(manifest.slug) >>> 0;
  return model.bundles.value
    .filter(({ enabled }) => enabled)
    .sort((a, b) => rank(a) - rank(b))
    .map((bundle) => {
      const { name, type, tags, slug } = bundle.manifest;
      const { singular } = DEPARTMENTS[type];
      const { main } = placesOf(services, bundle);
      const entry = { label: name, tags: [...tags, slug, type], bundle, icon: TYPE_ICONS[type] };
      const isForDesktop = type === 'scene' && model.liveDisplays().length > 0;
      if (PAGE_ROLE === 'window' && !isForDesktop)
        return {
          ...entry,
          note: `${singular}, in this window`,
          run: () => startUsing(services, bundle),
        };
      return { ...entry, note: `${singular}: ${main.label}`, run: main.run };
    });
}

function commandEntries(services: Services): Entry[] {
  const { model, notices } = services;
  return model.extensions.value.commands.map((command) => ({
    label: typeof command.label === 'string' ? command.label : command.slug,
    note: command.source,
    icon: Command,
    run() {
      const app = model.usable(appOpenedBy(command) ?? null, 'app');
      if (app) placesOf(services, app).main.run();
      else notices.show({ text: 'That command does not open an installed app.', tone: 'warning' });
    },
  }));
}

/** ODD's slash commands. The two that take a name list what it could be. */
function slashEntries(services: Services, query: string): Entry[] {
  const { model, shop, widgets } = services;
  const [, typed = '', argument] = /^(\S*)(?:\s+(.*))?$/.exec(query) ?? [];
  const named = (type: BundleType): Entry[] =>
    search(
      bundleEntries(services).filter(({ bundle }) => bundle?.manifest.type === type),
      argument ?? '',
      ({ label, tags }) => ({ name: label, tags }),
    );
  if (typed === '/odd' && argument) return named('scene');
  if (typed === '/odd-icons' && argument !== 'none') return named('icon-set');

  const { iconSet, cursorSet } = DEFAULT_PREFERENCES;
  const commands: [label: string, note: string, run: () => unknown][] = [
    ['/odd', 'A wallpaper by name, or any', () => shuffleScene(services)],
    ['/odd-icons none', 'An icon set by name, or none', () => model.save({ iconSet })],
    ['/shuffle', 'Another wallpaper in the Oddshell window', () => shuffleScene(services)],
    ['/odd-panel', 'Open the Shop', () => shop.open()],
    ['/odd-tidy-widgets', 'Line up the widgets in the Oddshell window', () => widgets.dockAll()],
    ['/odd-reset-decorations', 'Plain icons and pointer', () => model.save({ iconSet, cursorSet })],
    ['/odd-settings', 'Open Settings', () => shop.open('settings')],
    ['/odd-diagnostics', 'Show the error log', () => shop.showSetting('Errors')],
  ];
  return commands
    .filter(([label]) => label.startsWith(typed))
    .map(([label, note, run]) => ({ label, note, run, icon: SquareSlash }));
}
