import path from 'node:path';

export const OUTPUT = path.resolve('dist');
/** What the installers are made from. */
export const STAGING = path.join(OUTPUT, 'staging');
export const INSTALLER_FILES = path.resolve('resources/installer');
