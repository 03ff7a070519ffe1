// One end of moving an app's stored data from one place to another.
import * as v from 'valibot';
import { jsonText, listOf } from '../../shared/lenient';
import type { StorageTools } from '../../shared/storage-page';
import {
  databaseNames,
  deleteDatabase,
  readDatabases,
  writeDatabasePiece,
  type DatabasePiece,
} from './databases';
import { digestOf, type OnLeftOut } from './portable';
import { deleteFiles, readFiles, writeFilePiece, type FilePiece } from './private-files';
import { noteStep, stepsTaken } from './progress';

const OLD_COOKIES_KEY = 'oddshell:cookies';
/** The app could write that key too, so anything may be there. */
const oldCookiesSchema = v.fallback(
  jsonText(listOf(v.object({ pair: v.string(), untilMs: v.nullable(v.number()) }))),
  [],
);
/** The app's last page may still be closing. */
const CLOSING_LIMIT_MS = 5000;

type Piece = DatabasePiece | FilePiece;

async function* readAll(onLeftOut: OnLeftOut = () => undefined): AsyncGenerator<Piece> {
  for (const pieces of [readDatabases(onLeftOut), readFiles()]) {
    for await (const piece of pieces) {
      noteStep();
      yield piece;
    }
  }
}

async function write(piece: Piece): Promise<void> {
  if (piece.kind === 'folder' || piece.kind === 'chunk') await writeFilePiece(piece);
  else await writeDatabasePiece(piece);
  noteStep();
}

function readItems(): string {
  const keys = Array.from(
    { length: localStorage.length },
    (_, index) => localStorage.key(index) ?? '',
  );
  const own = keys.filter((key) => key !== OLD_COOKIES_KEY).sort();
  return JSON.stringify(own.map((key) => [key, localStorage.getItem(key)]));
}

function nextMessage(port: MessagePort): Promise<unknown> {
  return new Promise((resolve, reject) => {
    port.onmessage = ({ data }) => resolve(data);
    port.onmessageerror = () => reject(new Error('A stored value could not be carried over.'));
  });
}

/** `port` leads to the same page at the other place. */
export function movingTools(
  port: Promise<MessagePort>,
): Omit<StorageTools, 'forgetScene' | 'handOverOldNote'> {
  const unreadable: File[] = [];
  return {
    isEmpty: async () => localStorage.length === 0 && Boolean((await readAll().next()).done),
    oldCookies: () =>
      Promise.resolve(v.parse(oldCookiesSchema, localStorage.getItem(OLD_COOKIES_KEY))),

    async unreadableFiles() {
      const pieces = readDatabases((value) => value instanceof File && unreadable.push(value));
      while (!(await pieces.next()).done) noteStep();
      return unreadable.map(({ size, lastModified }) => ({ size, lastModified }));
    },
    canRead: async (index) =>
      Boolean(
        await unreadable[index]
          ?.slice(0, 1)
          .text()
          .catch(() => ''),
      ),

    // Each piece waits for the last to be written, so that memory holds only one.
    async send() {
      const line = await port;
      let leftOut = 0;
      for await (const piece of readAll(() => (leftOut += 1))) {
        line.postMessage(piece);
        await nextMessage(line);
      }
      line.postMessage(null);
      return leftOut;
    },
    async receive() {
      const line = await port;
      for (let piece = await nextMessage(line); piece; piece = await nextMessage(line)) {
        await write(piece as Piece);
        line.postMessage('written');
      }
    },

    async digest() {
      let digest = '';
      for await (const piece of readAll()) digest = await digestOf([digest, piece]);
      return digest;
    },

    items: () => Promise.resolve(readItems()),
    replaceItems(items) {
      localStorage.clear();
      for (const [key, value] of JSON.parse(items) as [string, string][])
        localStorage.setItem(key, value);
      return Promise.resolve();
    },
    steps: () => Promise.resolve(stepsTaken()),

    async clear() {
      localStorage.clear();
      for (const name of await databaseNames()) {
        if (!(await deleteDatabase(name, CLOSING_LIMIT_MS)))
          throw new Error(`another page has its database "${name}" open`);
        noteStep();
      }
      await deleteFiles();
    },
  };
}
