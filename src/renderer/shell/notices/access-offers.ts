// Whatever is blocked is shown, with a one-click way to allow it.
import { isFileApp, noticeAbout, type Access } from '../../../shared/bundle';
import { describeBlocked } from '../../../shared/wallpaper';
import { departureBetween } from '../frames/app-changes';
import type { Services } from '../services';

export function offerDialogs(services: Services, slug: string): void {
  const bundle = services.frames.of(slug)?.bundle;
  if (!bundle) return;
  services.notices.show({
    ...noticeAbout(bundle),
    text: 'It tried to show a dialog, which it may not do yet. Allow dialogs, then try again.',
    tone: 'warning',
    staysUntilDismissed: true,
    action: {
      label: 'Allow dialogs',
      run: () => stopAndSetAccess(services, slug, { trust: 'trusted' }),
    },
  });
}

export function offerInternet(services: Services, slug: string, address: string): void {
  const bundle = services.model.find(slug);
  if (!bundle || bundle.internet) return;
  void services.bridge.reportMissingFeature({ slug, kind: 'internet', what: address });
  services.notices.offer(`${slug} internet`, {
    ...noticeAbout(bundle),
    text: `${describeBlocked(address)} Allowing it reloads it.`,
    tone: 'warning',
    staysUntilDismissed: true,
    action: {
      label: 'Allow internet',
      run: () => stopAndSetAccess(services, slug, { internet: true }),
    },
  });
}

/** A wallpaper's own window has no notices. */
export function offerInternetToWallpapers(services: Services): void {
  services.model.wallpaper.subscribe(({ displays }) => {
    for (const { slug, blockedHost } of displays)
      if (slug && blockedHost) offerInternet(services, slug, blockedHost);
  });
  // It may have been allowed in its details, or from a terminal.
  services.model.bundles.subscribe((bundles) => {
    for (const { manifest, internet } of bundles)
      if (internet) services.notices.withdraw(`${manifest.slug} internet`);
  });
}

/** Errors that a switch in an app's details cures, known by their words. */
const CURES: { seen: RegExp; cure: Partial<Access>; text: string; label: string }[] = [
  {
    seen: /(protocol|scheme).{0,40}odd-?bundle|oddbundle:/i,
    cure: { webAddress: true },
    text: 'It works only at a web address. Giving it one reloads it, and allows it nothing more.',
    label: 'Give it a web address',
  },
  {
    seen: /EvalError|evaluat(e|ing) a string as JavaScript/i,
    cure: { trust: 'verified' },
    text: 'It tried to run text as code. That is risky, because a file or a page that it opens could then take it over. Allowing it reloads it.',
    label: 'Let it run text as code',
  },
];

export function offerCures(services: Services, slug: string, error: string): void {
  const app = services.model.find(slug);
  const found = CURES.find(({ seen }) => seen.test(error));
  if (!found || !isFileApp(app)) return;
  services.notices.offer(`${slug} ${found.label}`, {
    ...noticeAbout(app),
    text: found.text,
    tone: 'warning',
    staysUntilDismissed: true,
    action: { label: found.label, run: () => stopAndSetAccess(services, slug, found.cure) },
  });
}

/** A bundle that this disables or reloads gets its chance to save. False if the user stays in it. */
export async function stopAndSetAccess(
  { model, frames, bridge }: Services,
  slug: string,
  change: Partial<Access>,
): Promise<boolean> {
  const bundle = model.find(slug);
  const departure = bundle && departureBetween(bundle, { ...bundle, ...change });
  if (departure && !(await frames.release(slug, departure))) return false;
  await bridge.setAccess(slug, change);
  return true;
}
