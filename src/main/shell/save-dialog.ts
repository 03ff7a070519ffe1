import path from 'node:path';
import { app, type SaveDialogOptions } from 'electron';

/** For every dialog of ours that asks where to save. */
export function saveDialog(
  title: string,
  folder: 'documents' | 'downloads',
  name: string,
  filters?: SaveDialogOptions['filters'],
): SaveDialogOptions {
  return {
    title,
    defaultPath: path.join(app.getPath(folder), name),
    filters,
    // On Linux a file of that name would otherwise be replaced unasked.
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  };
}
