import { widgetId, type BundleOf } from '../../shared/bundle';
import { TIMED_OUT, within } from '../../shared/deadline';
import { CodedError } from '../../shared/errors';
import type { Unmount } from '../../shared/widget-contract';
import { HostPage } from '../frame/host-page';
import { loadScript, loadStylesheet, START_LIMIT_MS } from '../frame/load';
import { onShellMessage, reportMilestone, tellShell } from '../frame/shell-link';
import { createContext } from './context';
import { WidgetMotion } from './motion';
import { WidgetRegistry } from './registry';

const card = document.body.firstElementChild as HTMLElement;
const container = card.firstElementChild as HTMLElement;
const registry = new WidgetRegistry();
const page = new HostPage({ desktop: { registerWidget: registry.registerWidget } });
const motion = new WidgetMotion();
let unmount: Unmount | undefined;

async function launch(bundle: BundleOf<'widget'>): Promise<void> {
  const { slug, entry, css } = bundle.manifest;
  const id = widgetId(slug);
  page.bundle = bundle;
  card.dataset.widgetId = id;
  await Promise.all([
    ...css.map((file) => loadStylesheet(bundle, file)),
    loadScript(bundle, entry),
  ]);

  const mount = await registry.find(id);
  if (!mount) {
    const message = `${entry} does not set window.desktopModeWidgets['${id}'] to a function.`;
    throw new CodedError('never_mounted', message);
  }
  const mounting = Promise.resolve(mount(container, createContext(bundle)));
  const mounted = await within(START_LIMIT_MS, mounting);
  if (mounted === TIMED_OUT) throw new CodedError('never_mounted', 'Its mount never finished.');
  if (typeof mounted === 'function') unmount = mounted;
  if (hasLightTheme()) tellShell({ oddshell: 'hasLightTheme' });
  reportMilestone('running');
}

/** ODD's card is always dark, so a widget has to say that it can do without that. */
function hasLightTheme(): boolean {
  return getComputedStyle(container).getPropertyValue('--oddshell-themes').includes('light');
}

onShellMessage('launch', (bundle) =>
  launch(bundle as BundleOf<'widget'>).catch((error: unknown) => page.fail(error)),
);
onShellMessage('stop', async () => {
  const finish = unmount;
  unmount = undefined;
  try {
    await finish?.();
  } catch (error) {
    page.reportError(error);
  }
  reportMilestone('stopped');
});
onShellMessage('pace', (pace) => motion.keep(pace));
onShellMessage('look', ({ theme, isBare }) => {
  if (hasLightTheme()) container.style.colorScheme = theme;
  card.toggleAttribute('data-bare', isBare);
});
// In ODD a widget shares the desktop's window, and so follows the pointer everywhere.
onShellMessage('pointer', ({ x, y }) =>
  dispatchEvent(new PointerEvent('pointermove', { clientX: x, clientY: y })),
);
page.events.on('desktop-mode.window.bounds-changed', () =>
  document.dispatchEvent(new Event('desktop-mode-layout-changed')),
);
page.ready();
