import path from 'node:path';

/** An AppImage's files vanish with the process that mounted them, so each process mounts its own. */
export function ownProgram(): string {
  const { APPIMAGE: image, APPDIR: mount } = process.env;
  // A terminal inside some other AppImage sets these too.
  return image && mount && process.execPath.startsWith(mount) ? image : process.execPath;
}

/** A checkout and an npm install run in Node or a bare Electron, and nothing installs an AppImage. */
export function isInstalledProgram(): boolean {
  // As Electron works out `app.isPackaged`, which the CLI cannot import.
  const isBare = path.parse(process.execPath).name.toLowerCase() === 'electron';
  return 'electron' in process.versions && !isBare && ownProgram() === process.execPath;
}
