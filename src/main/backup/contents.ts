import { ELECTRON_RECORD } from '../storage/electron-record';
import { PARTITIONS, PLACE_FILE } from '../storage/partitions';

/** Format 1 is the same, but has no partitions and no times. */
export const BACKUP_FORMAT = 2;

/** The first entry of a backup. */
export const LABEL_FILE = 'oddshell-backup.json';

export interface Label {
  format: number;
  /** The exact modification times of the files that need them. */
  timesMs?: Record<string, number>;
}

/** Oddshell's own files, in the data folder. */
export const OUR_FILES = ['library', 'data', 'catalogs', 'preferences.json', ELECTRON_RECORD];

/** Where Chromium puts what bundles keep in the browser. The rest of its folders are caches. */
export const BROWSER_STORES = [
  'Local Storage',
  // The same, once Chromium keeps it in SQLite: https://crbug.com/377242771
  'LocalStorage',
  'LocalStorage-wal',
  'IndexedDB',
  'File System',
  'WebStorage',
];

/** The same, in an app's own partition. Newer Chromiums keep cookies in a subfolder. */
export const PARTITION_STORES = [
  ...BROWSER_STORES,
  'Cookies',
  'Network/Cookies',
  'Service Worker',
  PLACE_FILE,
];

export const BACKED_UP = [...OUR_FILES, ...BROWSER_STORES, PARTITIONS];
