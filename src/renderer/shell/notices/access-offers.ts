// Whatever is blocked is shown, with a one-click way to allow it.
import { isFileApp, type Access } from '../../../shared/bundle';
import { departureBetween } from '../frames/app-changes';
import type { Services } from '../services';

export function offerDialogs(services: Services, slug: string): void {
  const { model, notices, frames } = services;
  if (!frames.of(slug)) return;
  notices.show({
    from: model.find(slug)?.manifest.name,
    text: 'It tried to show a dialog, which needs a higher trust level. Allow dialogs, then try again.',
    tone: 'warning',
    staysUntilDismissed: true,
    action: {
      label: 'Allow dialogs',
      run: () => void stopAndSetAccess(services, slug, { trust: 'trusted' }),
    },
  });
}

const toldOfInternet = new Set<string>();

/** Once a run for each bundle, since one that polls would otherwise nag for ever. */
export function offerInternet(services: Services, slug: string, address: string): void {
  const bundle = services.model.find(slug);
  if (!bundle || bundle.internet) return;
  void services.bridge.reportLack({ slug, kind: 'internet', what: address });
  if (toldOfInternet.has(slug)) return;
  toldOfInternet.add(slug);
  services.notices.show({
    from: bundle.manifest.name,
    text: `It tried to reach ${address}, but its internet access is off. Allowing it reloads it.`,
    tone: 'warning',
    staysUntilDismissed: true,
    action: {
      label: 'Allow internet',
      run: () => void stopAndSetAccess(services, slug, { internet: true }),
    },
  });
}

/** Errors that a switch in an app's details cures, known by their words. */
const CURES: { seen: RegExp; cure: Partial<Access>; text: string; label: string }[] = [
  {
    seen: /(protocol|scheme).{0,40}odd-?bundle|oddbundle:/i,
    cure: { webAddress: true },
    text: 'It uses a library that accepts only web addresses. Giving it one reloads it, and it stays as shut off as it is now.',
    label: 'Give it a web address',
  },
  {
    seen: /EvalError|evaluat(e|ing) a string as JavaScript/i,
    cure: { trust: 'verified' },
    text: 'It tried to run code that it made itself, which needs the Verified level. Allowing that reloads it.',
    label: 'Make it Verified',
  },
];
const offeredCures = new Set<string>();

export function offerCures(services: Services, slug: string, error: string): void {
  const app = services.model.find(slug);
  const found = CURES.find(({ seen }) => seen.test(error));
  if (!found || !isFileApp(app) || offeredCures.has(slug + found.label)) return;
  offeredCures.add(slug + found.label);
  services.notices.show({
    from: app.manifest.name,
    text: found.text,
    tone: 'warning',
    staysUntilDismissed: true,
    action: { label: found.label, run: () => void stopAndSetAccess(services, slug, found.cure) },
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
