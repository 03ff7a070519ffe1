import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { app } from 'electron';
import { LAUNCH_FLAGS } from '../common/launch-flags';
import { ownProgram } from '../common/own-program';
import { displayFlags } from '../runtime/display';
import { autostartEntry } from './autostart-entry';

export function setStartAtLogin(openAtLogin: boolean): void {
  const args = [...(app.isPackaged ? [] : [app.getAppPath()]), LAUNCH_FLAGS.background];
  if (process.platform !== 'linux') return app.setLoginItemSettings({ openAtLogin, args });

  const file = path.join(app.getPath('appData'), 'autostart', 'oddshell.desktop');
  if (!openAtLogin) return rmSync(file, { force: true });
  const { ODDSHELL_HOME } = process.env;
  const command = [
    ...(ODDSHELL_HOME ? ['env', `ODDSHELL_HOME=${app.getPath('userData')}`] : []),
    ownProgram(),
    ...displayFlags(),
    ...process.argv.filter((arg) => arg === '--no-sandbox'),
    ...args,
  ];
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, autostartEntry(command));
}

/** macOS passes a login item no arguments. */
export function wasStartedAtLogin(): boolean {
  return process.platform === 'darwin' && app.getLoginItemSettings().wasOpenedAtLogin;
}
