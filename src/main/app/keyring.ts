import { safeStorage } from 'electron';
import type { Vault } from '../site/own-site/access-store';

/* eslint-disable @typescript-eslint/no-deprecated -- Electron 33 lacks the async forms */
/** With no keyring, Linux offers a key that everyone knows, which protects nothing. */
const hasKeyring = (): boolean =>
  safeStorage.isEncryptionAvailable() &&
  (process.platform !== 'linux' || safeStorage.getSelectedStorageBackend() !== 'basic_text');

export const keyringVault: Vault = {
  seal: (secret) =>
    hasKeyring() ? safeStorage.encryptString(secret).toString('base64') : undefined,
  open(sealed) {
    try {
      return safeStorage.decryptString(Buffer.from(sealed, 'base64'));
    } catch {
      // The keyring is locked, or the data has come from another computer.
      return undefined;
    }
  },
};
