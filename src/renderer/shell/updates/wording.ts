import type { UpdateStatus } from '../../../shared/update-ipc';

/** The sheet's title, and the line in Settings. */
export function headlineOf(status: UpdateStatus): string {
  switch (status.stage) {
    case 'noUpdater':
      return 'This copy does not update itself';
    case 'unchecked':
      return 'Oddshell has not looked for updates yet';
    case 'checking':
      return 'Looking for updates…';
    case 'upToDate':
      return 'Oddshell is up to date';
    case 'failed':
      return 'Oddshell was not updated';
    case 'byHand':
    case 'available':
      return `Oddshell ${status.release.version} is available`;
    case 'downloading':
      return `Downloading Oddshell ${status.release.version}…`;
    case 'ready':
      return `Oddshell ${status.release.version} is ready to install`;
    case 'installing':
      return `Installing Oddshell ${status.release.version}…`;
  }
}

export const WHAT_A_CHECK_DOES =
  'Once a day, sending nothing about you. Nothing is downloaded or restarted until you say so.';
