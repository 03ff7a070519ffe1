import type { ShortcutName } from '../../shared/shortcuts';
import { PAGE_ROLE, poppedOutSlug } from './page-role';
import type { Services } from './services';
import { appSlugOf } from './windows/window-kinds';

type Handlers = Record<ShortcutName, (services: Services) => unknown>;

const onFocused =
  (act: (services: Services, id: string) => unknown) =>
  (services: Services): unknown =>
    services.windows.focusedId.value && act(services, services.windows.focusedId.value);

const step = (by: number) => (services: Services) => {
  const { overlays, windows } = services;
  if (windows.shown.value.length > 0)
    overlays.switcherSteps.value = (overlays.switcherSteps.value ?? 0) + by;
};

const IN_THE_WINDOW: Handlers = {
  palette: ({ overlays }) => (overlays.isPaletteOpen.value = !overlays.isPaletteOpen.value),
  shop: ({ shop }) => shop.search(),
  settings: ({ shop }) => shop.open('settings'),
  nextWindow: step(1),
  previousWindow: step(-1),
  minimize: onFocused(({ windows }, id) => windows.minimize(id)),
  reload: onFocused(({ frames }, id) => frames.reload(appSlugOf(id) ?? '')),
  close: onFocused(({ windows }, id) => windows.close(id)),
};

const IN_ITS_OWN_WINDOW: Partial<Handlers> = {
  shop: IN_THE_WINDOW.shop,
  settings: IN_THE_WINDOW.settings,
  close: ({ bridge }) => bridge.closeWindow(),
};

const HANDLERS: Record<typeof PAGE_ROLE, Partial<Handlers>> = {
  window: IN_THE_WINDOW,
  shop: { ...IN_ITS_OWN_WINDOW, palette: IN_THE_WINDOW.palette },
  bundle: { ...IN_ITS_OWN_WINDOW, reload: ({ frames }) => frames.reload(poppedOutSlug ?? '') },
};

export function runShortcut(services: Services, name: ShortcutName): void {
  HANDLERS[PAGE_ROLE][name]?.(services);
}

/** The window that Ctrl+Tab has reached. */
export function switcherChoice({ overlays, windows }: Services): string | undefined {
  const steps = overlays.switcherSteps.value;
  const shown = windows.shown.value;
  return steps === null ? undefined : shown.toReversed().at(steps % shown.length)?.id;
}

export function finishSwitching(services: Services): void {
  const chosen = switcherChoice(services);
  services.overlays.switcherSteps.value = null;
  if (chosen) services.windows.focus(chosen);
}
