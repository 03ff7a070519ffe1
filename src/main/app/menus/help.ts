import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { BrowserWindow, dialog, shell } from 'electron';
import { toFailure } from '../../../shared/errors';
import { MANUAL_PAGE, type HelpTopic } from '../../../shared/help';
import { SHELL_ORIGIN } from '../../../shared/urls';
import type { Library } from '../../library/library';
import { runningRuntime } from '../../electron-runtime/electron-runtime';
import { logFolder } from '../../system/log';
import { ownIcon } from '../../shell/own-icon';
import { saveDialog } from '../../shell/save-dialog';
import type { ShellLink } from '../../shell/shell-link';
import { ownVersion } from '../own-version';

/** What the Help menu does. Only the check for updates uses the network. */
export class Help implements Record<HelpTopic, () => Promise<void>> {
  #manual?: BrowserWindow;

  constructor(
    private readonly home: string,
    private readonly packageRoot: string,
    private readonly library: Library,
    private readonly link: ShellLink,
    readonly updates: () => Promise<void>,
  ) {}

  guide(): Promise<void> {
    return this.#showManual('guide');
  }

  async logFolder(): Promise<void> {
    const folder = logFolder(this.home);
    await mkdir(folder, { recursive: true });
    if (await shell.openPath(folder)) this.link.notify(`The logs are in ${folder}.`);
  }

  async report(): Promise<void> {
    const { canceled, filePath } = await dialog.showSaveDialog(
      saveDialog('Save a report', 'downloads', 'oddshell-report.zip', [
        { name: 'ZIP archives', extensions: ['zip'] },
      ]),
    );
    if (canceled) return;
    const { home, packageRoot, library } = this;
    this.link.send('notice', { text: 'Checking this computer for the report…' }, 'front');
    try {
      const { writeReport } = await import('../../diagnostics/report');
      await writeReport(filePath, {
        home,
        packageRoot,
        bundles: () => library.bundles,
        runtime: () => runningRuntime(packageRoot),
      });
      this.link.notify(`Saved ${path.basename(filePath)}. Nothing was sent anywhere.`);
    } catch (error) {
      this.link.notify(toFailure(error).message);
    }
  }

  async about(): Promise<void> {
    const { electron, chrome, node } = process.versions;
    const { response } = await dialog.showMessageBox({
      title: 'About Oddshell',
      message: `Oddshell ${ownVersion()}`,
      detail: `Electron ${electron}, with Chromium ${chrome} and Node ${node}.\n\nOddshell is free software, under the GPL, version 2 or later. It is independent of ODD, Bazaar and Synapse.`,
      buttons: ['Close', 'Licences'],
      cancelId: 0,
    });
    if (response === 1) await this.#showManual('licences');
  }

  async #showManual(section: string): Promise<void> {
    if (!this.#manual || this.#manual.isDestroyed()) {
      // It has no preload script, and so no bridge.
      this.#manual = new BrowserWindow({
        icon: ownIcon(),
        width: 1080,
        height: 800,
        backgroundColor: '#12051f',
        webPreferences: { spellcheck: false },
      });
      this.#manual.removeMenu();
    }
    this.#manual.show();
    await this.#manual.loadURL(`${SHELL_ORIGIN}/${MANUAL_PAGE}#${section}`);
  }
}
