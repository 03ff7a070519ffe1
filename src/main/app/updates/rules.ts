// What to do about a release, and what to tell the user, apart from the calls.
import semver from 'semver';
import { CodedError, messageOf } from '../../../shared/errors';
import type { Release, UpdateStep } from '../../../shared/update-ipc';
import { reasonOf } from '../../network/transport';

/** Why a copy has no release address, and so no updater. */
export const WITHOUT_UPDATER = {
  checkout:
    'This copy runs from a checkout, so it does not update itself. Quit it, and run "git pull" and then "npm start" in its folder.',
  npm: 'This copy was not made by an installer, so it does not update itself. Quit it, and get the newer version in the same way, such as with "npm install -g".',
  build:
    'This build has no release address, so it does not look for updates. Get a newer one from the place where you got this one.',
};

/** Why an installed copy cannot replace itself. */
export const OBSTACLES = {
  unsigned:
    'macOS lets only a signed program replace itself, and this one is not signed. Download the new version, quit Oddshell, and drag the new one to Applications.',
  outsideApplications:
    'Oddshell can replace itself only in Applications. Quit it, drag it there, and check again.',
  readOnly:
    'This AppImage is in a folder that you cannot change. Download the new one, and put it in the place of this one.',
  unpacked:
    'This copy was not installed from a package, so it cannot replace itself. Download the new version, and install it in the same way.',
};
export type Obstacle = keyof typeof OBSTACLES;

export interface Finding {
  release: Release;
  /** Where a person can download it. */
  page: string;
  obstacle?: Obstacle;
}

export function stepAfter({ release, page, obstacle }: Finding, running: string): UpdateStep {
  if (semver.lt(release.version, running))
    return { stage: 'upToDate', olderOffer: release.version };
  if (semver.eq(release.version, running)) return { stage: 'upToDate' };
  if (obstacle) return { stage: 'byHand', release, page, advice: OBSTACLES[obstacle] };
  return { stage: 'available', release };
}

const NO_RELEASE = /^ERR_UPDATER_(CHANNEL_FILE_NOT_FOUND|INVALID_UPDATE_INFO|INVALID_VERSION)$/;
const UNCHANGED = 'Oddshell has not been changed.';

export function checkProblem(error: unknown): string {
  return NO_RELEASE.test(codeOf(error))
    ? 'The release address does not list a version for this system. If this network has a sign-in page, open that first. Otherwise, try again later.'
    : `Oddshell could not look for updates (${briefly(error)}). Check your connection and your proxy, and try again.`;
}

export function downloadProblem(error: unknown): string {
  switch (codeOf(error)) {
    case 'ERR_CHECKSUM_MISMATCH':
      return `The download does not match the release's checksum, so it was deleted. ${UNCHANGED} Try again later.`;
    case 'ERR_UPDATER_INVALID_SIGNATURE':
      return `The download is not signed by whoever signed this copy, so it was deleted. ${UNCHANGED} Try again later.`;
    case 'ENOSPC':
    case 'EDQUOT':
      return `The disk has no room for the download. ${UNCHANGED} Free some space, and try again.`;
    default:
      return `The download did not finish (${briefly(error)}). ${UNCHANGED} Check your connection, and try again.`;
  }
}

export function installProblem(error: unknown): string {
  return error instanceof CodedError
    ? error.message
    : `The update could not be installed (${briefly(error)}). Try again, or download it from the release's page.`;
}

/** pkexec's exit code when its dialog is dismissed. */
const DISMISSED = 126;
/** It is missing, nothing can show its dialog, or the user may not act as an administrator. */
const NOT_ALLOWED = ['ENOENT', 127];

export function debProblem(code: unknown, stderr: string, byHand: string): string {
  if (code === DISMISSED) return `The update needs an administrator's password. ${UNCHANGED}`;
  const said = stderr.split('\n').findLast((line) => line.trim() !== '') ?? 'it gave no reason';
  const why = NOT_ALLOWED.some((known) => known === code)
    ? "Oddshell could not get an administrator's permission."
    : `The package could not be installed (${said}).`;
  return `${why} To install it yourself, quit Oddshell and run this in a terminal: ${byHand}`;
}

function codeOf(error: unknown): string {
  return messageOf((Object(error) as { code?: unknown }).code);
}

/** electron-updater follows its first line with headers and a stack. */
function briefly(error: unknown): string {
  return reasonOf(error).split('\n', 1).join('').trim();
}
