// A folder or a ZIP, listed only as far as it is asked about: a page may lie in a huge Downloads.
import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { fileOnDisk, type SourceFile } from '../imported/source-files';
import { foldName, isLitter } from '../wp/entry-names';

export interface Entry {
  /** From the tree's top. */
  name: string;
  /** Missing for a folder. */
  open?: () => Promise<SourceFile>;
}

/** Links are not in it, as following one could put any file on this computer into a page's reach. */
export class FileTree {
  readonly #listings = new Map<string, Promise<Map<string, Entry>>>();

  private constructor(private readonly list: (folder: string) => Promise<Entry[]>) {}

  static onDisk(top: string): FileTree {
    return new FileTree(async (folder) => {
      const found = await readdir(path.join(top, folder), { withFileTypes: true }).catch(() => []);
      return found.flatMap((entry): Entry[] => {
        const name = path.posix.join(folder, entry.name);
        if (entry.isFile()) return [{ name, open: () => fileOnDisk(path.join(top, name), name) }];
        return entry.isDirectory() ? [{ name }] : [];
      });
    });
  }

  static of(files: SourceFile[]): FileTree {
    const folders = new Map<string, Entry[]>([['', []]]);
    function add(entry: Entry): void {
      const folder = folderOf(entry.name);
      if (!folders.has(folder)) {
        folders.set(folder, []);
        add({ name: folder });
      }
      folders.get(folder)?.push(entry);
    }
    for (const file of files)
      if (!file.isLink) add({ name: file.name, open: () => Promise.resolve(file) });
    return new FileTree((folder) => Promise.resolve(folders.get(folder) ?? []));
  }

  /** The same files, with one of its folders for the top. */
  under(top: string): FileTree {
    const inside = ({ name: whole, open }: Entry): Entry => {
      const name = path.posix.relative(top, whole);
      return { name, open: open && (async () => ({ ...(await open()), name })) };
    };
    return new FileTree(async (folder) =>
      (await this.entriesIn([top, folder].filter(Boolean).join('/'))).map(inside),
    );
  }

  async entriesIn(folder: string): Promise<Entry[]> {
    return [...(await this.#listing(folder)).values()];
  }

  /** As Windows would find it. */
  async find(name: string): Promise<Entry | undefined> {
    let found: Entry | undefined = { name: '' };
    for (const segment of name.split('/')) {
      if (!found || found.open) return undefined;
      found = (await this.#listing(found.name)).get(foldName(segment));
    }
    return found;
  }

  #listing(folder: string): Promise<Map<string, Entry>> {
    const listing =
      this.#listings.get(folder) ??
      this.list(folder).then((entries) => {
        const kept = entries.filter(({ name }) => !isLitter(name));
        kept.sort((a, b) => (a.name < b.name ? -1 : 1));
        return new Map(kept.map((entry) => [foldName(path.posix.basename(entry.name)), entry]));
      });
    this.#listings.set(folder, listing);
    return listing;
  }
}

/** Empty for the top. */
export function folderOf(name: string): string {
  return name.slice(0, Math.max(0, name.lastIndexOf('/')));
}
