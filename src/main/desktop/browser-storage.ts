import type { WebContents } from 'electron';
import { originOfHost, SHELL_ORIGIN } from '../../shared/urls';
import type { Library } from '../bundles/library';

/**
 * Chromium files what a frame stores under both its origin and the page around it. Electron's
 * `clearStorageData` and `clearData` miss that for our scheme, so this asks as DevTools does.
 */
export async function clearBrowserStorage(
  { debugger: tools }: WebContents,
  host: string,
): Promise<void> {
  const storageKey = `${originOfHost(host)}/^0${SHELL_ORIGIN}`;
  // It stays attached, which costs nothing, so that two calls at once cannot cut each other off.
  if (!tools.isAttached()) tools.attach();
  await tools.sendCommand('Storage.clearDataForStorageKey', { storageKey, storageTypes: 'all' });
}

export function deleteUnwantedData(library: Library, page: WebContents): Promise<void> {
  return library.deleteUnwantedData((host) => clearBrowserStorage(page, host));
}
