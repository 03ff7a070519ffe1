import { app } from 'electron';
import { HAS_SYSTEM_SPELL_CHECKER } from '../shell/host-preferences';

/** What Chromium would do or give out with no permission asked. Must run before the app is ready. */
export function switchOffUnaskedFeatures(): void {
  // PressureObserver tells a page how busy the CPU is.
  app.commandLine.appendSwitch('disable-blink-features', 'ComputePressure');
  app.on('session-created', (session) => {
    // Windows falls back on a download for a language that it lacks. No server is behind this URL.
    session.setSpellCheckerDictionaryDownloadURL('data:,');
    if (HAS_SYSTEM_SPELL_CHECKER) return;
    session.setSpellCheckerEnabled(false);
    // A session that has a language downloads its dictionary, whether or not it checks spelling.
    session.setSpellCheckerLanguages([]);
  });
}
