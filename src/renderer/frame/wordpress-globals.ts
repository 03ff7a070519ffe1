import { sprintf } from '@wordpress/i18n';
import { appWindowId } from '../../shared/bundle';
import type { EventBus } from './event-bus';
import { showToast, tellShell } from './shell-link';

const untranslated = (text: string): string => text;
const byCount = (one: string, many: string, count: number): string => (count === 1 ? one : many);

/** `window.wp`, as far as the guides and published bundles reach into it. */
export function createWordPress(events: EventBus, desktopExtras: object): object {
  return {
    hooks: events.hooks,
    i18n: { __: untranslated, _x: untranslated, _n: byCount, _nx: byCount, sprintf },
    desktop: {
      ready: (callback: () => void) => callback(),
      openWindow(id: string) {
        const prefix = appWindowId('');
        if (id.startsWith(prefix)) tellShell({ oddshell: 'run', slug: id.slice(prefix.length) });
        else if (id === 'odd') tellShell({ oddshell: 'openShop' });
      },
      showToast: (toast: { message?: unknown; tone?: unknown; duration?: unknown }) =>
        showToast(toast.message, toast.tone, toast.duration),
      ...desktopExtras,
    },
  };
}
