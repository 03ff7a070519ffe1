import type { WebContents } from 'electron';
import { originOfHost, SHELL_ORIGIN } from '../../shared/urls';

/**
 * Chromium files what a frame stores under both its origin and the page around it. Electron's
 * `clearStorageData` and `clearData` miss that for our scheme, so this asks as DevTools does.
 */
export async function clearBrowserStorage(
  { debugger: tools }: WebContents,
  host: string,
): Promise<void> {
  const storageKey = `${originOfHost(host)}/^0${SHELL_ORIGIN}`;
  tools.attach();
  try {
    await tools.sendCommand('Storage.clearDataForStorageKey', { storageKey, storageTypes: 'all' });
  } finally {
    tools.detach();
  }
}
