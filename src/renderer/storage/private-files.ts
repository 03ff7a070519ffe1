// The origin's private file system, read out and written back a piece at a time.
import { noteStep } from './progress';

const CHUNK_BYTES = 16_000_000;

export type FilePiece =
  | { kind: 'folder'; path: string[] }
  | { kind: 'chunk'; path: string[]; name: string; position: number; data: ArrayBuffer };

export async function* readFiles(path: string[] = []): AsyncGenerator<FilePiece> {
  const entries = await Array.fromAsync((await folderAt(path)).entries());
  for (const [name, handle] of entries.sort(([a], [b]) => (a < b ? -1 : 1))) {
    if (handle instanceof FileSystemFileHandle) {
      const file = await handle.getFile();
      // An empty file has one chunk too.
      for (let position = 0; position === 0 || position < file.size; position += CHUNK_BYTES) {
        yield {
          kind: 'chunk',
          path,
          name,
          position,
          data: await file.slice(position, position + CHUNK_BYTES).arrayBuffer(),
        };
      }
    } else {
      yield { kind: 'folder', path: [...path, name] };
      yield* readFiles([...path, name]);
    }
  }
}

export async function writeFilePiece(piece: FilePiece): Promise<void> {
  const folder = await folderAt(piece.path);
  if (piece.kind === 'folder') return;
  const file = await folder.getFileHandle(piece.name, { create: true });
  const writable = await file.createWritable({ keepExistingData: true });
  await writable.write({ type: 'write', position: piece.position, data: piece.data });
  await writable.close();
}

export async function deleteFiles(): Promise<void> {
  const root = await folderAt([]);
  for (const name of await Array.fromAsync(root.keys())) {
    await root.removeEntry(name, { recursive: true });
    noteStep();
  }
}

async function folderAt(path: string[]): Promise<FileSystemDirectoryHandle> {
  let folder = await navigator.storage.getDirectory();
  for (const name of path) folder = await folder.getDirectoryHandle(name, { create: true });
  return folder;
}
