// A plain Electron page that runs one scene with ODD's Pixi settings.
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { app, BrowserWindow, protocol, screen } from 'electron';

const { folder, profile, page, slug, entry, wallpaper } = JSON.parse(process.env.BASELINE);
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.svg': 'image/svg+xml' };

app.setPath('userData', profile);
app.commandLine.appendSwitch('enable-unsafe-swiftshader');
protocol.registerSchemesAsPrivileged([
  { scheme: 'plain', privileges: { standard: true, secure: true, supportFetchAPI: true } },
]);

app.whenReady().then(() => {
  protocol.handle('plain', async ({ url }) => {
    const [, root, ...name] = decodeURIComponent(new URL(url).pathname).split('/');
    const file = path.join(root === 'scene' ? folder : page, ...name);
    const type = TYPES[path.extname(file)];
    return new Response(await readFile(file), { headers: type && { 'Content-Type': type } });
  });
  const window = new BrowserWindow({
    ...screen.getPrimaryDisplay().bounds,
    frame: false,
    fullscreen: true,
  });
  window.removeMenu();
  window.loadURL(`plain://page/page/index.html?${new URLSearchParams({ slug, entry, wallpaper })}`);
});
