import { app } from 'electron';
import { version } from '../../../package.json';

/** A test build has a version of its own. From a checkout, Electron 33 would give Electron's. */
export function ownVersion(): string {
  return app.isPackaged ? app.getVersion() : version;
}
