// Makes a new index from the installed folders, when the old one was damaged or deleted.
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { isContainerManifest } from '../../shared/container';
import { attempt } from '../../shared/errors';
import { countOf } from '../../shared/format';
import { IMPORT_RECORD } from '../../shared/imported';
import type { Manifest } from '../../shared/manifest';
import { decodeOrKeep } from '../../shared/urls';
import type { Candidate, FileHash, Origin } from '../formats/candidate';
import { BundleFiles, MANIFEST_FILE, type BundleFile } from '../formats/wp/bundle-files';
import { foldName } from '../formats/wp/entry-names';
import type { Owner } from '../storage/keeper';
import { renamePatiently } from '../storage/set-aside';
import { warnUser } from '../system/user-warning';
import { sha256OfFile, type Copies } from './copies';
import { hostName } from './host-name';
import type { Copy, LibraryIndex } from './library-index';

const CONTAINER_RECORD = 'container-app.json';

interface Found extends Copy {
  hashes: FileHash[];
  origin?: Origin;
  writtenAtMs: number;
}

type Recorded = Pick<Candidate, 'manifest' | 'origin'>;

/** An import has no manifest among its files, and a container app's does not name its image. */
export function recordsOf({ manifest, origin }: Recorded): BundleFile[] {
  const name = origin ? IMPORT_RECORD : isContainerManifest(manifest) && CONTAINER_RECORD;
  if (!name) return [];
  return [
    { name, bytes: Buffer.from(JSON.stringify(origin ? { ...manifest, origin } : manifest)) },
  ];
}

export async function rebuildIfLost(
  index: LibraryIndex,
  copies: Copies,
  forgetAccess: (owner: Owner) => void,
): Promise<void> {
  const revisions = unknownFolders(index, copies);
  if (revisions.length === 0) return;
  const outcomes = await Promise.all(
    revisions.map((revision) => attempt(() => readCopy(copies, revision))),
  );
  const found = outcomes.flatMap((outcome) => (outcome.ok ? [outcome.value] : []));
  index.transaction(() => {
    // Another process may have done it meanwhile.
    if (!index.isEmpty()) return;
    for (const copy of found.toSorted((a, b) => a.writtenAtMs - b.writtenAtMs)) {
      const { manifest } = copy;
      const before = index.find(manifest.slug);
      forgetAccess({ manifest, host: hostName(manifest) });
      copies.discard(index.earlierCopy(manifest.slug));
      if (before) index.keepAsEarlier(before);
      index.addFiles(copy.revision, copy.hashes);
      if (copy.origin) index.addOrigin(copy.revision, copy.origin);
      index.makeCurrent(copy);
    }
    const unreadable = revisions.filter((_, at) => !outcomes[at]?.ok);
    warnUser(
      `The list of installed bundles was rebuilt from their folders, and has ${countOf(index.all().length, 'bundle')}. They keep their data, but must be given the internet, dialogs, your site or your folders again.${setAside(copies, unreadable)}`,
    );
  });
}

/** The folders are listed first: an install that is under way has told the index before it writes. */
function unknownFolders(index: LibraryIndex, copies: Copies): string[] {
  if (!index.isEmpty() || !existsSync(copies.folder)) return [];
  const entries = readdirSync(copies.folder, { withFileTypes: true });
  const loose = index.looseFolders().map(({ revision }) => revision);
  const unknown = entries.filter((entry) => entry.isDirectory() && !loose.includes(entry.name));
  return index.isEmpty() ? unknown.map(({ name }) => name) : [];
}

async function readCopy(copies: Copies, revision: string): Promise<Found> {
  const folder = copies.folderOf(revision);
  const onDisk = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .map((name) => ({
      name: decodeOrKeep(name.replaceAll(path.sep, '/')),
      file: path.join(folder, name),
    }))
    .filter(({ file }) => statSync(file).isFile());
  const named = (...names: string[]): string | undefined =>
    onDisk.find(({ name }) => names.includes(foldName(name)))?.file;
  const whole = (): BundleFiles =>
    new BundleFiles(onDisk.map(({ name, file }) => ({ name, bytes: readFileSync(file) })));
  // Every .wp has a manifest, so none can pass for something else by holding a record.
  const record = named(MANIFEST_FILE) ? undefined : named(CONTAINER_RECORD, IMPORT_RECORD);
  const { manifest, origin } = record
    ? readRecord(record)
    : (await import('../formats/wp/inspect')).inspectFiles(whole(), folder);
  return {
    revision,
    manifest,
    origin,
    source: null,
    sizeBytes: onDisk
      .filter(({ file }) => file !== record)
      .reduce((sum, { file }) => sum + statSync(file).size, 0),
    hashes: onDisk.map(({ name, file }) => ({ name, sha256: sha256OfFile(file) })),
    writtenAtMs: statSync(folder).mtimeMs,
  };
}

function readRecord(file: string): Recorded {
  const text = readFileSync(file, 'utf8');
  const { origin, ...manifest } = JSON.parse(text) as Manifest & Pick<Recorded, 'origin'>;
  return { manifest, origin };
}

/** Gives a sentence about them, if there are any. */
function setAside(copies: Copies, revisions: string[]): string {
  if (revisions.length === 0) return '';
  const kept = `${copies.folder}.unreadable`;
  mkdirSync(kept, { recursive: true });
  for (const revision of revisions)
    renamePatiently(copies.folderOf(revision), path.join(kept, revision));
  return ` These could not be read, and are in ${kept}; install them again: ${revisions.join(', ')}.`;
}
