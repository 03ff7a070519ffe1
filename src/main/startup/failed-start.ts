import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { app, dialog } from 'electron';
import { toFailure } from '../../shared/errors';
import { hasFlag } from '../system/launch-flags';
import type { Log } from '../system/log';

export function explainAndExit(error: unknown, log: Log): void {
  log.error(error);
  const { message, code } = toFailure(error);
  console.error(`${message} [${code}]`);
  if (hasFlag('fromCli')) return app.exit(1);

  // Linux shows no dialog before Chromium has started, and it must not start on the user's data.
  const scratch = mkdtempSync(path.join(tmpdir(), 'oddshell-'));
  if (!app.isReady()) app.setPath('sessionData', scratch);
  void app.whenReady().then(() => {
    dialog.showErrorBox('Oddshell cannot start', message);
    rmSync(scratch, { recursive: true, force: true });
    app.exit(1);
  });
}
