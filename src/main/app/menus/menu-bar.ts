import { BrowserWindow, Menu, type MenuItemConstructorOptions as Item } from 'electron';
import { HELP_LABELS, HELP_TOPICS } from '../../../shared/help';
import { PAGE_TOOLS, type PageToolName } from '../../../shared/page-tools';
import { SHORTCUTS, type ShortcutName } from '../../../shared/shortcuts';
import { SHELL_URL } from '../../../shared/urls';
import type { FileDialogs } from './file-dialogs';
import type { Help } from './help';
import type { PageTools } from './page-tools';

const SEPARATOR: Item = { type: 'separator' };

interface MenuBar {
  files: FileDialogs;
  help: Help;
  wallpaperItems: Item[];
  tools: PageTools;
  /** These two are for the shell's windows. A pop-up has no shell to ask. */
  onShortcut: (name: ShortcutName) => void;
  onPageTool: (name: PageToolName) => void;
}

export function showMenuBar(menuBar: MenuBar): void {
  const { files, help, wallpaperItems } = menuBar;
  const shortcut = (name: ShortcutName): Item => ({
    label: SHORTCUTS[name].label,
    accelerator: SHORTCUTS[name].keys,
    click: () => runShortcut(name, menuBar),
  });
  const tool = (name: PageToolName): Item[] => {
    const { label, keys, macKeys = keys } = PAGE_TOOLS[name];
    return (process.platform === 'darwin' ? macKeys : keys).map((accelerator, index) => ({
      label,
      accelerator,
      visible: index === 0,
      click: () => runPageTool(name, menuBar),
    }));
  };
  const template: Item[] = [
    {
      label: '&File',
      submenu: [
        {
          label: 'Install or import…',
          accelerator: 'CmdOrCtrl+O',
          click: () => void files.chooseFiles(),
        },
        { label: 'Add a folder…', click: () => void files.chooseFolder() },
        { label: 'Export workspace…', click: () => void files.exportWorkspace() },
        SEPARATOR,
        ...tool('print'),
        SEPARATOR,
        shortcut('settings'),
        { role: 'quit' },
      ],
    },
    { role: 'editMenu' },
    {
      label: '&View',
      submenu: [
        shortcut('palette'),
        shortcut('shop'),
        SEPARATOR,
        ...(['find', 'back', 'forward'] as const).flatMap(tool),
        SEPARATOR,
        ...(['zoomIn', 'zoomOut', 'actualSize'] as const).flatMap(tool),
        SEPARATOR,
        { role: 'togglefullscreen' },
        { role: 'toggleDevTools' },
      ],
    },
    { label: 'Wall&paper', submenu: wallpaperItems },
    {
      label: '&Window',
      submenu: (['nextWindow', 'previousWindow', 'minimize', 'reload', 'close'] as const).map(
        shortcut,
      ),
    },
    {
      label: '&Help',
      role: 'help',
      submenu: HELP_TOPICS.map((topic) => ({
        label: HELP_LABELS[topic],
        click: () => void help[topic](),
      })),
    },
  ];
  if (process.platform === 'darwin') template.unshift({ role: 'appMenu' });
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}

function runShortcut(name: ShortcutName, { tools, onShortcut }: MenuBar): void {
  tools.closeFindBar();
  const popUp = tools.focusedPopUp;
  if (!popUp) onShortcut(name);
  else if (name === 'close') popUp.close();
  else if (name === 'reload') popUp.reload();
  else if (name === 'minimize') popUp.minimize();
}

function runPageTool(name: PageToolName, { tools, onPageTool }: MenuBar): void {
  const popUp = tools.focusedPopUp;
  if (popUp) tools.use(name, popUp.webContents);
  // Not from the manual's window, where it would act on an app behind.
  else if (BrowserWindow.getFocusedWindow()?.webContents.getURL().startsWith(SHELL_URL))
    onPageTool(name);
}
