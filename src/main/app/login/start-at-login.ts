import { app } from 'electron';
import { messageOf } from '../../../shared/errors';
import type { PreferenceStore } from '../../preferences/preference-store';
import { warnUser } from '../../system/user-warning';
import { loginItem } from './login-item';

/** Passes the setting on to the system, and keeps it showing what the system will really do. */
export function followStartAtLogin(preferences: PreferenceStore): void {
  const item = loginItem();

  function showTruth(): void {
    const startAtLogin = item.isOn();
    if (startAtLogin !== preferences.current.startAtLogin) preferences.update({ startAtLogin });
  }

  function apply(isWanted: boolean): void {
    if (item.isOn() === isWanted) return;
    try {
      item.set(isWanted);
      if (item.isOn() !== isWanted) throw new Error('the system did not accept it');
    } catch (error) {
      warnUser(
        `Start at login could not be changed (${messageOf(error)}). Change it in your system's list of login items.`,
      );
      showTruth();
    }
  }

  preferences.onChange(['startAtLogin'], () => apply(preferences.current.startAtLogin));
  // The user may be coming back from the system's settings.
  app.on('browser-window-focus', showTruth);
  // Not at once, so that a failure here cannot keep the desktop from starting.
  setImmediate(showTruth);
}
