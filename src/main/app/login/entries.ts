// The files and answers by which each system starts a program at login.
import { APP_ID } from '../../system/identity';
import { commandLines, escapeForExec, plistString } from '../../system/quoting';

export interface EntryFormat {
  /** The file's text, for a command and its arguments. */
  write(command: string[]): string;
  /** Whether a file with this text would start the program. */
  starts(text: string, program: string): boolean;
}

/** A desktop's own settings switch an entry off by adding one of these lines. */
const SWITCHED_OFF = /^(Hidden\s*=\s*true|X-(GNOME|MATE)-Autostart-enabled\s*=\s*false)/m;

/** A freedesktop.org autostart entry. */
export const autostartEntry: EntryFormat = {
  write(command) {
    const lines = ['Type=Application', 'Name=Oddshell', commandLines(command)];
    return `[Desktop Entry]\n${lines.join('\n')}\n`;
  },
  starts: (text, program) => text.includes(escapeForExec(program)) && !SWITCHED_OFF.test(text),
};

/** A job for macOS's launchd. */
export const launchAgent: EntryFormat = {
  // launchd would otherwise throttle it, and end whatever it had started when it quits.
  write: (command) => `<?xml version="1.0" encoding="UTF-8"?>
<plist version="1.0">
  <dict>
    <key>Label</key>${plistString(APP_ID)}
    <key>ProgramArguments</key><array>${command.map(plistString).join('')}</array>
    <key>RunAtLoad</key><true/>
    <key>ProcessType</key><string>Interactive</string>
    <key>AbandonProcessGroup</key><true/>
  </dict>
</plist>
`,
  starts: (text, program) => text.includes(plistString(program)),
};

export type LoginMethod = 'autostartEntry' | 'launchAgent' | 'electron';

/** On macOS, Electron registers its own bundle with no arguments: from a checkout, a bare Electron. */
export function loginMethod(platform: NodeJS.Platform, isPackaged: boolean): LoginMethod {
  if (platform === 'darwin') return isPackaged ? 'electron' : 'launchAgent';
  return platform === 'win32' ? 'electron' : 'autostartEntry';
}

interface ElectronReport {
  openAtLogin: boolean;
  /** Only on Windows. */
  launchItems?: { enabled: boolean }[];
}

/** Windows keeps an item that was switched off in Task Manager, and `openAtLogin` stays true. */
export function willOpen({ openAtLogin, launchItems = [] }: ElectronReport): boolean {
  return openAtLogin && (launchItems.length === 0 || launchItems.some(({ enabled }) => enabled));
}
