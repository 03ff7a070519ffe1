// Where an installed program finds new versions. The build is told the address; the source has none.

/** electron-builder writes it among the program's resources, and electron-updater reads it. */
export const UPDATE_CONFIG = 'app-update.yml';

/** GitHub serves a release's files from here, under its page. */
const FILES = '/download';

export function releaseFilesOf(page: string): string {
  return page.replace(/\/$/, '') + FILES;
}

export function releasePageOf(files: string): string {
  return files.endsWith(FILES) ? files.slice(0, -FILES.length) : files;
}
