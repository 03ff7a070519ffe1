import { CURRENT_VERSION, isOutdated } from '../../electron-runtime/current-runtime';
import { versionOf, type Runtime } from '../../electron-runtime/electron-runtime';
import { assertNewEnough, electronNeededBy } from '../../storage/electron-record';
import type { Check } from './finding';

const LEAVE_FALLBACK =
  'Unset ODDSHELL_ELECTRON, and if GitHub is out of reach, set ELECTRON_MIRROR to a mirror.';

const SOURCES: Record<Runtime['source'], { origin: string; update: string }> = {
  installer: {
    origin: 'part of the installed program',
    update: 'This is a test build: install a release.',
  },
  override: {
    origin: 'from ELECTRON_OVERRIDE_DIST_PATH',
    update: 'Point that variable at a newer one, or unset it.',
  },
  download: { origin: 'downloaded', update: 'Run "npm ci" in the checkout.' },
  conda: { origin: 'the fallback from conda-forge', update: LEAVE_FALLBACK },
  fallback: { origin: 'the fallback from npm', update: LEAVE_FALLBACK },
};

export const checkElectron: Check = async (installation) => {
  const runtime = await installation.runtime();
  const version = versionOf(runtime);
  assertNewEnough(version, await electronNeededBy(installation.home), installation.home);
  const { origin, update } = SOURCES[runtime.source];
  return {
    facts: { version, ...runtime },
    found: `${version}, ${origin} (${runtime.executable})`,
    cure: isOutdated(version)
      ? `Oddshell is meant for ${CURRENT_VERSION}, and older versions lack security fixes. ${update}`
      : undefined,
  };
};
