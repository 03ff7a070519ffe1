import { createReadStream } from 'node:fs';
import type { Readable } from 'node:stream';
import yazl from 'yazl';
import { CodedError } from '../../shared/errors';
import { isBlobFile } from '../storage/blob-times';
import { BACKUP_FORMAT, LABEL_FILE, type Label } from './contents';
import { notCopied, type SnapshotFile } from './snapshot';

/** Deflate is ten times slower than a copy, and makes none of these smaller. */
const ALREADY_COMPRESSED =
  /\.(jpe?g|a?png|gif|webp|avif|heic|mp4|m4[av]|mov|webm|mkv|og[agv]|opus|mp3|aac|flac|woff2?|zip|gz)$/i;
const BYTES_A_READ = 1024 * 1024;

/** An installed copy was removed, or was still being written, after the snapshot listed it. */
export class LibraryChanged extends CodedError {
  constructor() {
    super(
      'desktop_running',
      'Bundles were being installed or removed, so no whole copy could be made. Try again when that has finished.',
    );
  }
}

/** The bytes of a backup. Each file is opened only when its turn comes. */
export function archiveOf(files: SnapshotFile[]): Readable {
  const zip = new yazl.ZipFile();
  const archive = zip.outputStream as Readable;
  let reading: Readable | undefined;
  // yazl's only complaint about a stream is that it was not of the size given.
  zip.on('error', () => archive.destroy(new LibraryChanged()));
  // The writer reports an error, but may not be listening yet.
  archive.on('error', () => undefined).on('close', () => reading?.destroy());

  function read({ file, size }: SnapshotFile): Readable {
    const highWaterMark = Math.min(size + 1, BYTES_A_READ);
    return createReadStream(file, { highWaterMark }).on('error', (error: NodeJS.ErrnoException) =>
      archive.destroy(error.code === 'ENOENT' ? new LibraryChanged() : notCopied(file, error)),
    );
  }

  zip.addBuffer(Buffer.from(JSON.stringify(labelOf(files))), LABEL_FILE);
  for (const each of files) {
    const { name, size, mtimeMs } = each;
    const options = { size, mtime: new Date(mtimeMs), compress: !ALREADY_COMPRESSED.test(name) };
    zip.addReadStreamLazy(name, options, (give) => {
      if (!archive.destroyed) give(null, (reading = read(each)));
    });
  }
  zip.end();
  return archive;
}

function labelOf(files: SnapshotFile[]): Label {
  const blobs = files.filter(({ name }) => isBlobFile(name));
  return {
    format: BACKUP_FORMAT,
    timesMs: Object.fromEntries(blobs.map(({ name, mtimeMs }) => [name, mtimeMs])),
  };
}
