import { createHash, randomBytes } from 'node:crypto';
import { closeSync, mkdirSync, openSync, readSync, statSync, writeFileSync } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Bundle } from '../../shared/bundle';
import { IMPORT_RECORD } from '../../shared/imported';
import type { FileHash, StreamedFile } from '../formats/candidate';
import { MANIFEST_FILE, type BundleFile } from '../formats/wp/bundle-files';
import { diskPath } from '../formats/wp/entry-names';
import { isProcessRunning } from '../system/is-running';
import type { LibraryIndex, LooseFolder } from './library-index';

/** How much is written before the rest of the process gets a turn. */
const FILES_A_TURN = 25;
const BYTES_A_TURN = 1_000_000;
const BYTES_A_READ = 256 * 1024;

/** The revisions that this process is writing now, through any `Library`. */
const beingWritten = new Set<string>();

/**
 * The folders of installed bundles. Each copy is written once, under a name of its own, and one
 * transaction on the index makes it current. So a bundle is always whole, whoever else is installing.
 */
export class Copies {
  constructor(
    readonly folder: string,
    private readonly index: LibraryIndex,
  ) {}

  folderOf(revision: string): string {
    return path.join(this.folder, revision);
  }

  /** Writes a new copy, and then runs `commit`. A copy that it does not take is swept up later. */
  async add<Result>(
    slug: string,
    files: readonly (BundleFile | StreamedFile)[],
    commit: (revision: string, hashes: FileHash[]) => Result,
  ): Promise<Result> {
    const revision = `${slug.slice(0, 32)}-${randomBytes(8).toString('hex')}`;
    beingWritten.add(revision);
    try {
      this.index.markLoose({ revision, writerPid: process.pid });
      return commit(revision, await writeFiles(this.folderOf(revision), files));
    } finally {
      beingWritten.delete(revision);
    }
  }

  discard(copy: Pick<Bundle, 'revision'> | undefined): void {
    if (copy) this.index.markLoose({ revision: copy.revision, writerPid: null });
  }

  /** Only a name recorded at install gives a path, so no request can lead outside the bundle. */
  pathOf(revision: string, asked: string): string | undefined {
    const name = this.index.fileName(revision, asked);
    return name === undefined ? undefined : path.join(this.folderOf(revision), diskPath(name));
  }

  /** The names of the files that are not as they were installed. */
  changedFiles(revision: string): string[] {
    const isWhole = ({ name, sha256 }: FileHash): boolean => {
      const file = path.join(this.folderOf(revision), diskPath(name));
      const isThere = statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
      return isThere && sha256OfFile(file) === sha256;
    };
    return this.index.files(revision).flatMap((file) => (isWhole(file) ? [] : [file.name]));
  }

  /** Deletes old copies, and whatever a failed or killed install left. */
  async sweep(): Promise<void> {
    try {
      const ended = this.index.looseFolders().filter((folder) => !isBeingWritten(folder));
      // A writer may have committed and left since that list was read, so ask again.
      const stillLoose = new Set(this.index.looseFolders().map(({ revision }) => revision));
      for (const { revision } of ended.filter((folder) => stillLoose.has(folder.revision))) {
        await rm(this.folderOf(revision), { recursive: true, force: true, maxRetries: 3 });
        this.index.forgetLoose(revision);
      }
    } catch {
      // The folder stays listed as loose, and the next change tries again.
    }
  }
}

/** In pieces, as a video can be larger than memory. */
export function sha256OfFile(file: string): string {
  const [hash, piece] = [createHash('sha256'), Buffer.allocUnsafe(BYTES_A_READ)];
  const descriptor = openSync(file, 'r');
  try {
    for (let count; (count = readSync(descriptor, piece)) > 0;)
      hash.update(piece.subarray(0, count));
  } finally {
    closeSync(descriptor);
  }
  return hash.digest('hex');
}

function isBeingWritten({ revision, writerPid }: LooseFolder): boolean {
  if (writerPid === null || writerPid === process.pid) return beingWritten.has(revision);
  return isProcessRunning(writerPid);
}

/** The manifest goes last, so that a folder which has one is whole. */
async function writeFiles(
  folder: string,
  files: readonly (BundleFile | StreamedFile)[],
): Promise<FileHash[]> {
  const isManifest = ({ name }: { name: string }): number =>
    Number(name === MANIFEST_FILE || name === IMPORT_RECORD);
  const made = new Set<string>();
  const hashes: FileHash[] = [];
  let turn = { files: 0, bytes: 0 };
  for (const source of files.toSorted((a, b) => isManifest(a) - isManifest(b))) {
    const { name } = source;
    const file = path.join(folder, diskPath(name));
    const parent = path.dirname(file);
    if (!made.has(parent)) mkdirSync(parent, { recursive: true });
    made.add(parent);
    if ('read' in source) {
      hashes.push({ name, sha256: await writeStreamed(file, source) });
      continue;
    }
    const { bytes } = source;
    // For a small file, handing the work to another thread costs more than doing it.
    if (bytes.length > BYTES_A_TURN) await writeFile(file, bytes, { flag: 'wx' });
    else writeFileSync(file, bytes, { flag: 'wx' });
    hashes.push({ name, sha256: createHash('sha256').update(bytes).digest('hex') });
    turn = { files: turn.files + 1, bytes: turn.bytes + bytes.length };
    if (turn.files < FILES_A_TURN && turn.bytes < BYTES_A_TURN) continue;
    turn = { files: 0, bytes: 0 };
    await nextTurn();
  }
  return hashes;
}

/** Gives its hash. */
async function writeStreamed(file: string, { read }: StreamedFile): Promise<string> {
  const hash = createHash('sha256');
  async function* hashed(): AsyncGenerator<Buffer> {
    for await (const chunk of read()) {
      hash.update(chunk);
      yield chunk;
    }
  }
  await writeFile(file, hashed(), { flag: 'wx' });
  return hash.digest('hex');
}
