/** Switches that the CLI gives the desktop's process. */
export const LAUNCH_FLAGS = {
  /** An empty desktop with no network, for `smoke`. */
  smoke: '--smoke',
  /** An empty desktop that forgives crashes, for `dev`. */
  dev: '--dev',
  /** Starts no bundle, and leaves what was running as it is for next time. */
  safeMode: '--safe-mode',
  /** The wallpaper and the tray, without the shell's window. */
  background: '--background',
  /** A terminal is waiting to hear why it could not start, so no dialog need say so. */
  fromCli: '--from-cli',
  /** With "=SLUG": that app in a window of its own, for its launcher. */
  openApp: '--open-app',
  /** With "=FOLDER": as ODDSHELL_HOME, for what cannot set a variable. */
  home: '--data-folder',
} as const;

export function hasFlag(name: keyof typeof LAUNCH_FLAGS): boolean {
  return process.argv.includes(LAUNCH_FLAGS[name]);
}

export function flagValue(name: keyof typeof LAUNCH_FLAGS): string | undefined {
  const start = `${LAUNCH_FLAGS[name]}=`;
  return process.argv.find((arg) => arg.startsWith(start))?.slice(start.length);
}
