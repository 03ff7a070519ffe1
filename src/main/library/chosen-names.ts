import { existsSync } from 'node:fs';
import type { Bundle } from '../../shared/bundle';
import { CodedError } from '../../shared/errors';
import { oneLine } from '../../shared/format';
import { importedOf, LONGEST_CHOSEN_NAME } from '../../shared/imported';
import { Database } from '../storage/database';

const MIGRATIONS = ['CREATE TABLE names (slug TEXT PRIMARY KEY, name TEXT NOT NULL);'];
const VISIBLE_CHARACTER = /[^\p{White_Space}\p{Default_Ignorable_Code_Point}]/u;

/**
 * The names that the user has given to imported wallpapers. They are kept apart from the index,
 * which can be rebuilt without them, and which knows a re-import by its original name.
 */
export class ChosenNames {
  #opened?: Database;

  constructor(private readonly file: string) {}

  /** Gives a function that puts a bundle under its chosen name. */
  read(): (bundle: Bundle) => Bundle {
    const rows = this.#existing?.rows<{ slug: string; name: string }>('SELECT * FROM names');
    const names = new Map(rows?.map(({ slug, name }) => [slug, name]));
    return (bundle) => {
      const { manifest } = bundle;
      const name = importedOf(manifest) && names.get(manifest.slug);
      return name ? { ...bundle, manifest: { ...manifest, name, label: name } } : bundle;
    };
  }

  choose({ manifest }: Bundle, typed: string): void {
    if (!importedOf(manifest)) {
      throw new CodedError(
        'not_an_import',
        `${manifest.name} has the name that its author gave it. Only a wallpaper that you imported can be renamed.`,
      );
    }
    const name = checkedName(typed);
    this.#database.run('REPLACE INTO names VALUES (?, ?)', manifest.slug, name);
  }

  forget(slug: string): void {
    this.#existing?.run('DELETE FROM names WHERE slug = ?', slug);
  }

  close(): void {
    this.#opened?.close();
  }

  get #existing(): Database | undefined {
    return existsSync(this.file) ? this.#database : undefined;
  }

  get #database(): Database {
    return (this.#opened ??= new Database(this.file, MIGRATIONS));
  }
}

function checkedName(typed: string): string {
  const name = typed.trim().normalize();
  const refusal = (why: string): CodedError => new CodedError('invalid_name', why);
  if (!VISIBLE_CHARACTER.test(name)) throw refusal('A name cannot be empty. Type one.');
  if (oneLine(name) !== name)
    throw refusal('A name must be one line, with no tabs or control characters.');
  if (Array.from(name).length > LONGEST_CHOSEN_NAME)
    throw refusal(`That name is too long. Use at most ${LONGEST_CHOSEN_NAME} characters.`);
  return name;
}
