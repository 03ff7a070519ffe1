import path from 'node:path';
import { hasExtension } from '../../../shared/file-names';
import { isWebAddress } from '../../../shared/urls';
import { cannotRun, IS_AN_ADDRESS } from '../imported/package-files';

/** What a browser makes of a link that is dragged to a folder, on Windows and on macOS. */
const LINK_FILES = ['url', 'webloc'];

export function assertNoAddress(name: string): void {
  if (isWebAddress(name)) throw cannotRun(name, IS_AN_ADDRESS);
  if (hasExtension(name, LINK_FILES)) throw cannotRun(path.basename(name), IS_AN_ADDRESS);
}
