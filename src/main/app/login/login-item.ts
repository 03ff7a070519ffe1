import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { app } from 'electron';
import { APP_ID } from '../../system/identity';
import { LAUNCH_FLAGS } from '../../system/launch-flags';
import { ownProgram } from '../../system/own-program';
import { ownCommand } from '../../shell/own-command';
import { autostartEntry, launchAgent, loginMethod, willOpen, type EntryFormat } from './entries';

/** The system's record of whether to start us at login. The user can change it there too. */
export interface LoginItem {
  isOn(): boolean;
  /** A system may ignore this without a word, so ask `isOn` afterwards. */
  set(isOn: boolean): void;
}

export function loginItem(): LoginItem {
  const command = ownCommand(app.getPath('userData'), LAUNCH_FLAGS.background);
  // Unquoted, Windows' path is cut at a space: https://github.com/electron/electron/issues/53911
  const item = { path: `"${command[0]}"`, args: command.slice(1) };
  switch (loginMethod(process.platform, app.isPackaged)) {
    case 'electron':
      return {
        isOn: () => willOpen(app.getLoginItemSettings(item)),
        set: (openAtLogin) => app.setLoginItemSettings({ ...item, openAtLogin }),
      };
    case 'launchAgent': {
      const file = path.join(app.getPath('home'), 'Library', 'LaunchAgents', `${APP_ID}.plist`);
      return inFile(file, launchAgent, command);
    }
    case 'autostartEntry': {
      const file = path.join(app.getPath('appData'), 'autostart', 'oddshell.desktop');
      return inFile(file, autostartEntry, command);
    }
  }
}

function inFile(file: string, format: EntryFormat, command: string[]): LoginItem {
  return {
    isOn: () => existsSync(file) && format.starts(readFileSync(file, 'utf8'), ownProgram()),
    set(isOn): void {
      if (!isOn) return rmSync(file, { force: true });
      mkdirSync(path.dirname(file), { recursive: true });
      writeFileSync(file, format.write(command));
    },
  };
}

/** macOS passes a login item no arguments. */
export function wasStartedAtLogin(): boolean {
  return process.platform === 'darwin' && app.getLoginItemSettings().wasOpenedAtLogin;
}
