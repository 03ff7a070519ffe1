import type { Access, Bundle, TrustLevel } from '../../shared/bundle';
import { withOneLineNames, type Manifest } from '../../shared/manifest';
import { Database } from '../storage/database';
import type { FileHash, Origin } from '../formats/candidate';
import { foldName } from '../formats/wp/entry-names';
import { hostName } from './host-name';
import type { Identity } from './identity';

const MIGRATIONS = [
  `CREATE TABLE bundles (
     slug TEXT PRIMARY KEY,
     revision TEXT NOT NULL UNIQUE,
     manifest TEXT NOT NULL,
     size_bytes INTEGER NOT NULL,
     installed_at TEXT NOT NULL,
     enabled INTEGER NOT NULL DEFAULT 1,
     trust TEXT NOT NULL DEFAULT 'standard',
     internet INTEGER NOT NULL DEFAULT 0
   );
   CREATE TABLE earlier_copies (
     slug TEXT PRIMARY KEY,
     revision TEXT NOT NULL,
     manifest TEXT NOT NULL,
     size_bytes INTEGER NOT NULL
   );
   CREATE TABLE files (
     revision TEXT NOT NULL,
     folded_name TEXT NOT NULL,
     name TEXT NOT NULL,
     sha256 TEXT NOT NULL,
     PRIMARY KEY (revision, folded_name)
   ) WITHOUT ROWID;
   CREATE TABLE loose_folders (revision TEXT PRIMARY KEY, writer_pid INTEGER);
   CREATE TABLE left_data (host TEXT PRIMARY KEY, is_unwanted INTEGER NOT NULL);`,
  // Format 1 recorded no source, and knew a container app by its empty entry.
  'ALTER TABLE bundles ADD COLUMN web_address INTEGER NOT NULL DEFAULT 0;' +
    ['bundles', 'earlier_copies']
      .map(
        (table) => `ALTER TABLE ${table} ADD COLUMN source TEXT;
        UPDATE ${table} SET manifest = iif(
          manifest ->> 'entry' = '',
          json_set(json_remove(manifest, '$.entry'), '$.servedFrom', 'container'),
          json_set(manifest, '$.servedFrom', 'files')
        ) WHERE manifest ->> 'type' = 'app';`,
      )
      .join(''),
  // Format 2 did not record where an import came from.
  `CREATE TABLE origins (revision TEXT PRIMARY KEY, path TEXT, workshop_id TEXT);
   CREATE INDEX files_by_hash ON files (sha256);`,
];

interface CopyRow {
  revision: string;
  manifest: string;
  size_bytes: number;
  source: string | null;
}

interface BundleRow extends CopyRow {
  installed_at: string;
  enabled: number;
  trust: TrustLevel;
  internet: number;
  web_address: number;
}

/** One installed version of a bundle. */
export type Copy = Pick<Bundle, 'revision' | 'manifest' | 'sizeBytes' | 'source'>;

/** A folder that no bundle points to: still being written by a process, or due for deletion. */
export interface LooseFolder {
  revision: string;
  writerPid: number | null;
}

/** Which folder holds each bundle. SQLite's locks die with their process, so none goes stale. */
export class LibraryIndex {
  readonly #database: Database;

  constructor(file: string) {
    this.#database = new Database(file, MIGRATIONS);
  }

  transaction<Result>(work: () => Result): Result {
    return this.#database.transaction(work);
  }

  all(): Bundle[] {
    return this.#database.rows<BundleRow>('SELECT * FROM bundles ORDER BY slug').map(toBundle);
  }

  find(slug: string): Bundle | undefined {
    return this.#database
      .rows<BundleRow>('SELECT * FROM bundles WHERE slug = ?', slug)
      .map(toBundle)[0];
  }

  /** Every bundle that `matchOf` could match with this import, and a few more. The newest is first. */
  similarTo({ manifest, origin, hashes }: Identity): Bundle[] {
    const entry = hashes.find(({ name }) => 'entry' in manifest && name === manifest.entry);
    return this.#database
      .rows<BundleRow>(
        `SELECT bundles.* FROM bundles LEFT JOIN origins USING (revision)
         WHERE path = ? OR workshop_id = ? OR manifest ->> 'name' = ?
           OR revision IN (SELECT revision FROM files WHERE sha256 = ?)
         ORDER BY installed_at DESC`,
        origin?.path ?? null,
        origin?.workshopId ?? null,
        manifest.name,
        entry?.sha256 ?? null,
      )
      .map(toBundle);
  }

  originOf(revision: string): Origin | undefined {
    const sql = 'SELECT path, workshop_id AS workshopId FROM origins WHERE revision = ?';
    return this.#database.rows<Origin>(sql, revision)[0];
  }

  /** The first one that is recorded for a copy stays. */
  addOrigin(revision: string, { path, workshopId }: Origin): void {
    const sql = 'INSERT OR IGNORE INTO origins VALUES (?, ?, ?)';
    this.#database.run(sql, revision, path, workshopId);
  }

  /** It leaves the bundle's access as it is. */
  makeCurrent({ revision, manifest, sizeBytes, source }: Copy): void {
    this.#database.run(
      `INSERT INTO bundles (slug, revision, manifest, size_bytes, source, installed_at)
       VALUES (?, ?, ?, ?, ?, ?)
       ON CONFLICT (slug) DO UPDATE SET revision = excluded.revision, manifest = excluded.manifest,
         size_bytes = excluded.size_bytes, source = excluded.source,
         installed_at = excluded.installed_at`,
      manifest.slug,
      revision,
      JSON.stringify(manifest),
      sizeBytes,
      source,
      new Date().toISOString(),
    );
  }

  isEmpty(): boolean {
    return this.#database.rows('SELECT 1 FROM bundles LIMIT 1').length === 0;
  }

  earlierCopy(slug: string): Copy | undefined {
    return this.#database
      .rows<CopyRow>('SELECT * FROM earlier_copies WHERE slug = ?', slug)
      .map(toCopy)[0];
  }

  keepAsEarlier({ revision, manifest, sizeBytes, source }: Copy): void {
    const sql = 'REPLACE INTO earlier_copies VALUES (?, ?, ?, ?, ?)';
    this.#database.run(sql, manifest.slug, revision, JSON.stringify(manifest), sizeBytes, source);
  }

  setAccess(slug: string, { enabled, trust, internet, webAddress }: Access): void {
    const sql =
      'UPDATE bundles SET enabled = ?, trust = ?, internet = ?, web_address = ? WHERE slug = ?';
    this.#database.run(sql, Number(enabled), trust, Number(internet), Number(webAddress), slug);
  }

  delete(slug: string): void {
    this.#database.run('DELETE FROM bundles WHERE slug = ?', slug);
    this.#database.run('DELETE FROM earlier_copies WHERE slug = ?', slug);
  }

  addFiles(revision: string, files: FileHash[]): void {
    for (const { name, sha256 } of files) {
      this.#database.run(
        'INSERT INTO files VALUES (?, ?, ?, ?)',
        revision,
        foldName(name),
        name,
        sha256,
      );
    }
    this.forgetLoose(revision);
  }

  files(revision: string): FileHash[] {
    return this.#database.rows('SELECT name, sha256 FROM files WHERE revision = ?', revision);
  }

  fileName(revision: string, asked: string): string | undefined {
    const sql = 'SELECT name FROM files WHERE revision = ? AND folded_name = ?';
    return this.#database.rows<{ name: string }>(sql, revision, foldName(asked))[0]?.name;
  }

  markLoose({ revision, writerPid }: LooseFolder): void {
    this.#database.run('DELETE FROM files WHERE revision = ?', revision);
    this.#database.run('DELETE FROM origins WHERE revision = ?', revision);
    this.#database.run('INSERT OR REPLACE INTO loose_folders VALUES (?, ?)', revision, writerPid);
  }

  forgetLoose(revision: string): void {
    this.#database.run('DELETE FROM loose_folders WHERE revision = ?', revision);
  }

  looseFolders(): LooseFolder[] {
    return this.#database.rows('SELECT revision, writer_pid AS writerPid FROM loose_folders');
  }

  /** The hosts of removed bundles whose data is still here: kept, or waiting to be deleted. */
  leftData(isUnwanted: boolean): string[] {
    const sql = 'SELECT host FROM left_data WHERE is_unwanted = ?';
    return this.#database.rows<{ host: string }>(sql, Number(isUnwanted)).map(({ host }) => host);
  }

  /** Data that is waiting to be deleted stays so. */
  leaveData(host: string, isUnwanted: boolean): void {
    const sql = `INSERT INTO left_data VALUES (?, ?)
                 ON CONFLICT DO UPDATE SET is_unwanted = max(is_unwanted, excluded.is_unwanted)`;
    this.#database.run(sql, host, Number(isUnwanted));
  }

  forgetLeftData(host: string): void {
    this.#database.run('DELETE FROM left_data WHERE host = ?', host);
  }

  close(): void {
    this.#database.close();
  }
}

function toCopy({ revision, manifest, size_bytes, source }: CopyRow): Copy {
  // Earlier versions stored names as they were written.
  const cleaned = withOneLineNames(JSON.parse(manifest) as Manifest);
  return { revision, manifest: cleaned, sizeBytes: size_bytes, source };
}

function toBundle(row: BundleRow): Bundle {
  const copy = toCopy(row);
  return {
    ...copy,
    host: hostName(copy.manifest),
    installedAt: row.installed_at,
    enabled: row.enabled === 1,
    trust: row.trust,
    internet: row.internet === 1,
    webAddress: row.web_address === 1,
  };
}
