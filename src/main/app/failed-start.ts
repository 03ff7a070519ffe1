import { tmpdir } from 'node:os';
import { app, dialog } from 'electron';
import { toFailure } from '../../shared/errors';
import { hasFlag } from '../system/launch-flags';
import type { Log } from '../system/log';
import { removeTemporaryNow, temporaryPath } from '../system/temporaries';

export function explainAndExit(error: unknown, log: Log): void {
  log.error(error);
  const { message, code } = toFailure(error);
  console.error(`${message} [${code}]`);
  if (hasFlag('fromCli')) return app.exit(1);

  // Linux shows no dialog before Chromium has started, and it must not start on the user's data.
  const scratch = temporaryPath(tmpdir(), 'scratch');
  if (!app.isReady()) app.setPath('sessionData', scratch);
  void app.whenReady().then(() => {
    dialog.showErrorBox('Oddshell cannot start', message);
    removeTemporaryNow(scratch);
    app.exit(1);
  });
}
