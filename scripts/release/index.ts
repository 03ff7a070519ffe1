// Makes a folder of installers ready to publish.
import { readFile } from 'node:fs/promises';
import { version } from '../../package.json';
import { messageOf } from '../../src/shared/errors';
import { describeRelease } from './describe';

try {
  const [folder, notesFile] = process.argv.slice(2);
  if (!folder || !notesFile) throw new Error('Give the folder of installers, and a file of notes.');
  const notes = await readFile(notesFile, 'utf8');
  const missing = await describeRelease(folder, { version, notes });
  if (missing.length > 0) throw new Error(`No installer's name ends in ${missing.join(', ')}.`);
} catch (error) {
  console.error(messageOf(error));
  process.exit(1);
}
