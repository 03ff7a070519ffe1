import path from 'node:path';
import { app, dialog } from 'electron';
import type { SettingField } from '../../../shared/bundle-settings';
import { toFailure } from '../../../shared/errors';
import { BROWSER_MEDIA_EXTENSIONS } from '../../../shared/media-formats';
import { FORMATS } from '../../formats/table';
import type { Library } from '../../library/library';
import type { PreferenceStore } from '../../preferences/preference-store';
import { writeWhole } from '../../storage/write-whole';
import type { Offers } from '../../shell/install-offers';
import { saveDialog } from '../../shell/save-dialog';
import type { ShellWindows } from '../../shell/shell-windows';

/** GTK's picker tells the two cases apart. */
const inBothCases = (extensions: readonly string[]): string[] =>
  extensions.flatMap((extension) => [extension, extension.toUpperCase()]);
const IMPORTABLE = inBothCases(FORMATS.flatMap(({ extensions }) => extensions));

export class FileDialogs {
  constructor(
    private readonly windows: ShellWindows,
    private readonly offers: Offers,
    private readonly library: Library,
    private readonly preferences: PreferenceStore,
  ) {}

  async chooseFiles(): Promise<void> {
    const { filePaths } = await dialog.showOpenDialog(this.windows.showFront(), {
      title: 'Add a picture, a video, a .wp file or a workspace',
      properties: ['openFile', 'multiSelections'],
      filters: [
        { name: 'Bundles, wallpapers, workspaces and images', extensions: IMPORTABLE },
        { name: 'All files', extensions: ['*'] },
      ],
    });
    await this.offers.offerPaths(filePaths);
  }

  /** Only macOS has a picker that takes both files and folders. */
  async chooseFolder(): Promise<void> {
    const { filePaths } = await dialog.showOpenDialog(this.windows.showFront(), {
      title: 'Add a folder of pictures, or the folder of a wallpaper',
      defaultPath: app.getPath('pictures'),
      properties: ['openDirectory', 'multiSelections'],
    });
    await this.offers.offerPaths(filePaths);
  }

  async chooseForSetting({ type, label }: SettingField): Promise<string | undefined> {
    const { filePaths } = await dialog.showOpenDialog(this.windows.showFront(), {
      title: label,
      // Electron would start in Downloads.
      defaultPath: app.getPath('pictures'),
      properties: [type === 'folder' ? 'openDirectory' : 'openFile'],
      filters: [{ name: 'Pictures and videos', extensions: inBothCases(BROWSER_MEDIA_EXTENSIONS) }],
    });
    return filePaths[0];
  }

  async exportWorkspace(): Promise<void> {
    const { canceled, filePath } = await dialog.showSaveDialog(
      this.windows.showFront(),
      saveDialog('Export workspace', 'documents', 'My workspace.odd', [
        { name: 'Workspaces', extensions: ['odd'] },
      ]),
    );
    if (canceled) return;
    const { writeWorkspace } = await import('../../formats/workspace');
    const { name, base } = path.parse(filePath);
    const text = await writeWhole(
      filePath,
      writeWorkspace(name, this.preferences.current, this.library.bundles),
    ).then(
      () => `Saved ${base}.`,
      (error: unknown) => toFailure(error).message,
    );
    this.windows.showAndSend('notice', { text });
  }
}
