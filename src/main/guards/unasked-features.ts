import { app } from 'electron';

/** What Chromium would do or give out with no permission asked. Must run before the app is ready. */
export function switchOffUnaskedFeatures(): void {
  // PressureObserver tells a page how busy the CPU is.
  app.commandLine.appendSwitch('disable-blink-features', 'ComputePressure');
  app.on('session-created', (session) => {
    session.setSpellCheckerEnabled(false);
    // A session that has a language downloads its dictionary, whether or not it checks spelling.
    session.setSpellCheckerLanguages([]);
  });
}
