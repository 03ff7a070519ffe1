import { appWindowId, type Bundle } from '../../shared/bundle';
import type { BundleType } from '../../shared/manifest';
import { APPLIED_AS } from './model';
import type { Services } from './services';

/** What it means to use a bundle of one type in the Oddshell window. */
interface Use {
  isActive(services: Services, slug: string): boolean;
  start(services: Services, slug: string): void;
  stop(services: Services, slug: string): void;
}

function applied(type: keyof typeof APPLIED_AS): Use {
  const key = APPLIED_AS[type];
  return {
    isActive: ({ model }, slug) => model.preferences[key].value === slug,
    start: ({ model }, slug) => model.save({ [key]: slug }),
    stop: ({ model }) => model.save({ [key]: null }),
  };
}

export const USES: Record<BundleType, Use> = {
  scene: applied('scene'),
  'icon-set': applied('icon-set'),
  'cursor-set': applied('cursor-set'),
  widget: {
    isActive: ({ widgets }, slug) => widgets.has(slug),
    start: ({ widgets }, slug) => widgets.add(slug),
    stop: ({ widgets }, slug) => void widgets.remove(slug),
  },
  app: {
    isActive: ({ windows, model }, slug) =>
      (model.isWindowOpen.value && windows.isOpen(appWindowId(slug))) ||
      model.poppedOut.value.includes(slug),
    start({ windows, model, bridge }, slug) {
      if (model.poppedOut.value.includes(slug)) void bridge.popOut(slug);
      else windows.open(appWindowId(slug));
    },
    stop: ({ windows }, slug) => void windows.close(appWindowId(slug)),
  },
};

export function startUsing(services: Services, bundle: Bundle | undefined): void {
  if (!bundle?.enabled) return;
  const { model } = services;
  const { type, slug } = bundle.manifest;
  USES[type].start(services, slug);
  model.previewed.value = null;
  model.noteUse(slug);
}

export function isInUse(services: Services, { enabled, manifest }: Bundle): boolean {
  return enabled && USES[manifest.type].isActive(services, manifest.slug);
}

/** Stops it first, so that it can save while it still has a store to save to. */
export async function removeBundle(services: Services, bundle: Bundle): Promise<void> {
  const { type, slug } = bundle.manifest;
  if (services.widgets.isOutside(slug)) await services.widgets.remove(slug);
  if (!(await services.frames.release(slug, 'remove'))) return;
  await services.bridge.removeBundle(slug);
  if (USES[type].isActive(services, slug)) USES[type].stop(services, slug);
}
