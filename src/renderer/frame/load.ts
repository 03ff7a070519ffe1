import type { Bundle } from '../../shared/bundle';
import { fileUrl } from '../../shared/urls';

/** How long a bundle gets to finish its own asynchronous start. */
export const START_LIMIT_MS = 10_000;

/** A classic script with a real `src`: bundles find their files through `document.currentScript`. */
export async function loadScript(bundle: Bundle, file: string): Promise<void> {
  const script = Object.assign(document.createElement('script'), { src: fileUrl(bundle, file) });
  let thrown: ErrorEvent | undefined;
  const remember = (event: ErrorEvent): void => void (thrown ??= event);
  addEventListener('error', remember);
  try {
    await load(script, file);
  } finally {
    removeEventListener('error', remember);
    script.remove();
  }
  if (thrown) throw new Error(`${thrown.message} (${file}:${thrown.lineno})`);
}

export function loadStylesheet(bundle: Bundle, file: string): Promise<void> {
  const link = document.createElement('link');
  // It also counts as failed when only an @import from the internet is blocked.
  return load(Object.assign(link, { rel: 'stylesheet', href: fileUrl(bundle, file) }), file).catch(
    () => undefined,
  );
}

function load(element: HTMLElement, file: string): Promise<void> {
  return new Promise((resolve, reject) => {
    element.addEventListener('load', () => resolve());
    element.addEventListener('error', () => reject(new Error(`${file} could not be loaded.`)));
    document.head.append(element);
  });
}
