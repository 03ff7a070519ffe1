import type { WebPreferences } from 'electron';
import { STAGE_FEATURES } from '../../shared/stage-address';

/** For every page in which a bundle's code can run. A kind of window adds only its preload and its needs. */
export const HOST_PREFERENCES: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  nodeIntegrationInSubFrames: false,
  webSecurity: true,
  webviewTag: false,
  // The spell checker would fetch its dictionaries from the internet.
  spellcheck: false,
  // A native dialog would pass for the system's own, and block its window. A trusted bundle gets ours.
  disableDialogs: true,
};

/** Elsewhere Chromium checks spelling only with dictionaries that it downloads. */
export const HAS_SYSTEM_SPELL_CHECKER = ['darwin', 'win32'].includes(process.platform);

/** For an app's host page and its pop-ups. */
export const APP_PREFERENCES: WebPreferences = {
  ...HOST_PREFERENCES,
  spellcheck: HAS_SYSTEM_SPELL_CHECKER,
};

/** For a window that can hold a scene. */
export const STAGE_PREFERENCES: WebPreferences = {
  ...HOST_PREFERENCES,
  enableBlinkFeatures: STAGE_FEATURES,
};
