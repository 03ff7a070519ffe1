// The CLI and the API change the library without waiting for anyone. So an open app keeps running as
// it was, until it has been let go.
import {
  isFileApp,
  isOfType,
  mayEvaluate,
  type Bundle,
  type BundleOf,
} from '../../../shared/bundle';
import { isContainerApp } from '../../../shared/container';
import type { Departure } from '../../../shared/leaving';
import { onChange } from '../on-change';
import type { Services } from '../services';

type Parts = Pick<Services, 'model' | 'frames'>;

/** What a page is given as it loads, and cannot be given later. */
export function policyOf(bundle: Bundle): string {
  return [
    bundle.internet,
    isFileApp(bundle) && [bundle.webAddress, mayEvaluate(bundle.trust)],
    isContainerApp(bundle) && bundle.trust,
  ].join();
}

/** Why a change ends a bundle's run. Nothing if it can run on. */
export function departureBetween(before: Bundle, after: Bundle): Departure | undefined {
  if (!after.enabled) return 'disable';
  if (after.revision !== before.revision) return 'update';
  return policyOf(after) === policyOf(before) ? undefined : 'access';
}

/** The app as its window is to show it. */
export function appToShow(parts: Parts, slug: string): BundleOf<'app'> | undefined {
  return outdated(parts, slug)?.app ?? parts.model.usable(slug, 'app');
}

export function releaseChangedApps(parts: Parts): void {
  onChange(parts.model.bundles, (before, after) => {
    for (const latest of after) {
      const { slug } = latest.manifest;
      const departure = outdated(parts, slug)?.departure;
      const last = departure && before.find(({ manifest }) => manifest.slug === slug);
      // Someone who has stayed is not asked again when another bundle changes.
      if (last && JSON.stringify(last) !== JSON.stringify(latest))
        void parts.frames.release(slug, departure);
    }
  });
}

/** A removed app is not kept, or it could write back the data that was purged with it. */
function outdated(
  { model, frames }: Parts,
  slug: string,
): { app: BundleOf<'app'>; departure: Departure } | undefined {
  const [frame, latest] = [frames.of(slug), model.find(slug)];
  if (!frame?.isLive || !isOfType(frame.bundle, 'app') || !isOfType(latest, 'app'))
    return undefined;
  const departure = departureBetween(frame.bundle, latest);
  return departure && { app: frame.bundle, departure };
}
