import { createHash } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import type { VideoNeeds } from '../../shared/conversion';
import type { Manifest } from '../../shared/manifest';
import { BundleFiles } from './wp/bundle-files';

/** A file that may be too large to hold, and so is read only as it is installed. */
export interface StreamedFile {
  name: string;
  sizeBytes: number;
  read: (startByte?: number) => AsyncIterable<Buffer>;
  /** Missing for one in an archive. */
  path?: string;
}

/** A video that Chromium may not play as it is. */
export interface Conversion {
  /** In the import's package. */
  name: string;
  /** To follow its name, as in "is encoded with ProRes". */
  reason: string;
  /** It plays after all on a computer that meets these. */
  needs?: VideoNeeds;
  /** A page runs without one of its videos. */
  isOptional: boolean;
}

export interface FileHash {
  name: string;
  sha256: string;
}

/** Where an import came from. It is kept out of the manifest, which a wallpaper's page can read. */
export interface Origin {
  /** Its real path; for a package in a ZIP, with its folder there. Null if it came as bytes. */
  path: string | null;
  workshopId: string | null;
}

/** A bundle that has passed every check, and is ready to install. */
export interface Candidate {
  manifest: Manifest;
  files: BundleFiles;
  streamed?: StreamedFile[];
  /** Installing it converts these. */
  conversions?: Conversion[];
  warnings: string[];
  /** What to tell the user first. */
  notes?: string[];
  /** The catalog or image repository that it came from, unless it was simply a file. */
  source?: string;
  /** For an import, whose slug is only a wish until the library has seen what is installed. */
  origin?: Origin;
  /** For a container app. `bring` puts it in the user's engine, and gives the manifest to install. */
  image?: { sizeBytes: number; bring: () => Promise<Manifest> };
}

/** One bundle in a file that may hold several. Each passes or fails by itself. */
export interface Part {
  name: string;
  inspect: () => Promise<Candidate>;
}

export function sizeOf({ files, streamed = [], image }: Candidate): number {
  return image?.sizeBytes ?? streamed.reduce((sum, file) => sum + file.sizeBytes, files.sizeBytes);
}

const streamedHashes = new WeakMap<StreamedFile, string>();

/** A streamed file is read for this only once, however often it is asked about. */
export async function hashesOf({ files, streamed = [] }: Candidate): Promise<FileHash[]> {
  const hashes: FileHash[] = [];
  for (const { name, bytes } of files.all) hashes.push({ name, sha256: await sha256Of([bytes]) });
  for (const file of streamed) {
    const sha256 = streamedHashes.get(file) ?? (await sha256Of(file.read()));
    streamedHashes.set(file, sha256);
    hashes.push({ name: file.name, sha256 });
  }
  return hashes;
}

async function sha256Of(chunks: AsyncIterable<Buffer> | Buffer[]): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of chunks) hash.update(chunk);
  return hash.digest('hex');
}

/** For when the file that it came from is about to go. */
export async function heldInMemory({ streamed = [], ...candidate }: Candidate): Promise<Candidate> {
  const files = [...candidate.files.all];
  for (const { name, read } of streamed) files.push({ name, bytes: await buffer(read()) });
  const origin = candidate.origin && { ...candidate.origin, path: null };
  return { ...candidate, origin, files: new BundleFiles(files) };
}
