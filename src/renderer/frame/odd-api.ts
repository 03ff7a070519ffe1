import type { OddApi } from '../../shared/bundle-globals';
import type { Unsubscribe } from '../../shared/emitter';
import type { DesktopSummary } from '../../shared/frame-messages';
import type { BundleType } from '../../shared/manifest';
import type { EventBus } from './event-bus';
import { showToast, tellShell } from './shell-link';

type Listed = DesktopSummary['bundles'][number];
type Listener = (slug: unknown) => void;

const DEFAULT_TOAST_MS = 2400;

/** The part of `__odd.api` that cannot harm anyone: looking, starting things, and toasts. */
export function createOddApi(summary: () => DesktopSummary, events: EventBus): OddApi {
  const all = (type: BundleType) => (): Listed[] =>
    summary().bundles.filter((bundle) => bundle.type === type);
  const bySlug = (type: BundleType) => (slug: string) =>
    all(type)().find((bundle) => bundle.slug === slug) ?? null;
  const run = (type: BundleType) => (name: string) => {
    const slug = name.replace(/^odd\//, '');
    const exists = bySlug(type)(slug) !== null;
    if (exists) tellShell({ oddshell: 'run', slug });
    return exists;
  };
  const onChange =
    (event: string) =>
    (listener: Listener): Unsubscribe =>
      events.on(event, (payload) => listener((payload as { to: unknown }).to));
  const toast = (text: unknown, options?: { duration?: unknown; tone?: unknown }): void =>
    showToast(text, options?.tone, options?.duration ?? DEFAULT_TOAST_MS);

  return {
    version: '2.4.0',
    scenes: all('scene'),
    sceneBySlug: bySlug('scene'),
    currentScene: () => summary().scene ?? '',
    setScene: run('scene'),
    onSceneChange: onChange('odd.scene-changed'),
    iconSets: all('icon-set'),
    iconSetBySlug: bySlug('icon-set'),
    currentIconSet: () => summary().iconSet ?? '',
    setIconSet: run('icon-set'),
    onIconSetChange: onChange('odd.icon-set-changed'),
    cursorSets: all('cursor-set'),
    cursorSetBySlug: bySlug('cursor-set'),
    currentCursorSet: () => summary().cursorSet ?? '',
    setCursorSet: run('cursor-set'),
    installedWidgets: all('widget'),
    mountWidget: run('widget'),
    apps: all('app'),
    appBySlug: bySlug('app'),
    openApp: run('app'),
    openPanel: () => tellShell({ oddshell: 'openShop' }),
    isTouchOnly: () => matchMedia('(hover: none)').matches,
    toast,
    notice: (_id: string, text: unknown) => toast(text),
  };
}

export function createDebug(summary: () => DesktopSummary): object {
  const ofType = (type: BundleType): Listed[] =>
    summary().bundles.filter((bundle) => bundle.type === type);
  return {
    extensions: () => summary().extensions,
    scenes: () => ofType('scene'),
    apps: () => ({
      installed: ofType('app').map(({ slug }) => slug),
      enabled: ofType('app').flatMap(({ slug, enabled }) => (enabled ? [slug] : [])),
      open: summary().openApps,
    }),
  };
}
