import { BrowserWindow } from 'electron';
import { SHELL_ORIGIN } from '../../shared/urls';

/** A bundle's picture is decoded in a sandboxed page, so the system only ever gets a PNG of ours. */
export async function drawIcon(
  picture: string | null,
  name: string,
  { hasTile } = { hasTile: false },
): Promise<Buffer> {
  const window = new BrowserWindow({ show: false, webPreferences: { spellcheck: false } });
  try {
    await window.loadURL(`${SHELL_ORIGIN}/launcher-icon/index.html`);
    const call = `drawIcon(...${JSON.stringify([picture, name, hasTile])})`;
    return Buffer.from((await window.webContents.executeJavaScript(call)) as string, 'base64');
  } finally {
    window.destroy();
  }
}
