export const BACKUP_FORMAT = 1;
/** The first entry of a backup. */
export const LABEL_FILE = 'oddshell-backup.json';

/** What a user would miss, in the data folder. The rest is caches. */
export const BACKED_UP = [
  'library',
  'data',
  'catalogs',
  'preferences.json',
  // What bundles keep in the browser.
  'Local Storage',
  'IndexedDB',
  'File System',
  'WebStorage',
];
