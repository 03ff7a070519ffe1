// Whatever is blocked is shown, with a one-click way to allow it.
import { isFileApp, noticeAbout, type Access } from '../../../shared/bundle';
import { departureBetween } from '../frames/app-changes';
import type { Services } from '../services';

export function offerDialogs(services: Services, slug: string): void {
  const bundle = services.frames.of(slug)?.bundle;
  if (!bundle) return;
  services.notices.show({
    ...noticeAbout(bundle),
    text: 'It tried to show a dialog, which needs a higher trust level. Allow dialogs, then try again.',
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
  void services.bridge.reportLack({ slug, kind: 'internet', what: address });
  services.notices.offer(`${slug} internet`, {
    ...noticeAbout(bundle),
    text: `It tried to reach ${address}, but its internet access is off. Allowing it reloads it.`,
    tone: 'warning',
    staysUntilDismissed: true,
    action: {
      label: 'Allow internet',
      run: () => stopAndSetAccess(services, slug, { internet: true }),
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
