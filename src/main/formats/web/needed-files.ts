// Which of the files around a page it needs, judged from its text and from that of each file it names.
import path from 'node:path';
import { hasExtension } from '../../../shared/file-names';
import { MAX_PACKAGE_FILES } from '../imported/limits';
import { DEPENDENCIES, isForPages, warnOfLeftOut } from '../imported/package-files';
import { readText, tooManyPackageFiles, type SourceFile } from '../imported/source-files';
import { foldName } from '../wp/entry-names';
import type { Warnings } from '../wp/warnings';
import { folderOf, type Entry, type FileTree } from './file-tree';
import { mayMentionFiles, mentionsIn } from './mentions';

/** A file that the page does not name outright is taken only if it is of a kind that pages load. */
const LOADED_KINDS = [
  'png jpg jpeg jfif gif webp avif apng svg bmp ico cur hdr exr ktx ktx2 basis dds',
  'mp4 m4v webm mov ogv mp3 m4a aac ogg oga opus wav flac vtt lrc',
  'html htm js mjs css json wasm woff woff2 ttf otf glsl frag vert fs vs',
  'gltf glb bin obj mtl fbx atlas skel moc moc3 mtn',
].flatMap((kinds) => kinds.split(' '));

const HAS_EXTENSION = /\.[a-z][a-z\d]{1,8}$/i;
/** How far a folder is searched for the files that a script makes up names for. */
const MOST_ENTRIES_SEARCHED = 50_000;

interface Place {
  tree: FileTree;
  /** The user gave the whole folder. Otherwise they gave the page, and the rest is their own. */
  isGiven: boolean;
  warnings: Warnings;
}

export async function filesNeededBy(page: SourceFile, place: Place): Promise<SourceFile[]> {
  const search = new Search(page, place);
  await search.run();
  return [...search.taken.values()];
}

class Search {
  readonly taken = new Map<string, SourceFile>();
  readonly #unread: SourceFile[] = [];
  /** Folded. These named no file, and so may be parts from which a script builds a name. */
  readonly #fragments = new Set<string>();
  /** Folded. Such as "img/" or "img/frame", which a script goes on to finish. */
  readonly #beginnings = new Set<string>();
  /** A script's paths count from its own folder, or from that of a page which runs it. */
  readonly #pageFolders = new Set<string>();

  constructor(
    private readonly page: SourceFile,
    private readonly place: Place,
  ) {
    this.taken.set(page.name, page);
    this.#unread.push(page);
  }

  async run(): Promise<void> {
    while (this.#unread.length > 0) {
      for (let file = this.#unread.shift(); file; file = this.#unread.shift())
        await this.#read(file);
      for (const entry of await this.#withinReach())
        if (this.#mayBeMadeUp(entry)) await this.#take(entry);
    }
    this.#tellOfTheRest(await this.#withinReach());
  }

  async #read(file: SourceFile): Promise<void> {
    const kind = file === this.page ? 'page.html' : file.name;
    if (!mayMentionFiles(kind)) return;
    if (/\.html?$/i.test(kind)) this.#pageFolders.add(folderOf(file.name));
    const bases = new Set([folderOf(file.name), ...this.#pageFolders]);
    for (const mention of mentionsIn(await readText(file), kind)) {
      const names = [...bases].map((base) => path.posix.join(base || '.', mention));
      const found = await Promise.all(names.map((name) => this.#takeNamed(name, mention)));
      if (found.includes(true)) continue;
      this.#fragments.add(foldName(path.posix.basename(mention)));
      if (kind === 'page.html' && HAS_EXTENSION.test(mention) && names[0]?.startsWith('../')) {
        this.place.warnings.addOnce(
          'outside',
          `It names "${mention}", which lies outside its folder and is left out. Put a copy beside the page, and correct the path.`,
        );
      }
    }
  }

  async #takeNamed(name: string, mention: string): Promise<boolean> {
    const { tree, isGiven } = this.place;
    const entry = await tree.find(name.replace(/\/$/, ''));
    if (entry?.open) {
      // A file with no extension would be named by any word.
      if (/[./]/.test(mention)) await this.#take(entry);
      return true;
    }
    // Among the user's own folders, a bare word such as "images" may match one by chance.
    if (entry && (isGiven || mention.includes('/')))
      this.#beginnings.add(foldName(`${entry.name}/`));
    else if (!entry && /\w\/[^/]+$/.test(name) && !HAS_EXTENSION.test(name))
      if (mention.includes('/') && (await tree.find(folderOf(name))))
        this.#beginnings.add(foldName(name));
    return false;
  }

  #mayBeMadeUp({ name }: Entry): boolean {
    if (this.taken.has(name)) return false;
    const [whole, base] = [foldName(name), foldName(path.posix.basename(name))];
    const isBegun = [...this.#beginnings].some((beginning) => whole.startsWith(beginning));
    if (this.#fragments.has(base) && base.includes('.') && (isBegun || this.place.isGiven))
      return true;
    if (!hasExtension(name, LOADED_KINDS)) return false;
    if (isBegun) return true;
    // As in `frame${number}.png`, or `${weather}.png` where "rain" is written somewhere.
    return [...base.matchAll(/[._-]/g)].some(({ index }) => {
      if (!this.#fragments.has(base.slice(index))) return false;
      const head = base.slice(0, index).replace(/\d{1,4}$/, '');
      return this.place.isGiven || head === '' || this.#fragments.has(head);
    });
  }

  /** All the files of a folder that was given. Around a lone page, only the folders that it names. */
  async #withinReach(): Promise<Entry[]> {
    const { tree, isGiven } = this.place;
    const isEntered = (folder: string): boolean =>
      isGiven ||
      [...this.#beginnings].some((start) => start.startsWith(folder) || folder.startsWith(start));
    const [folders, files]: [string[], Entry[]] = [[''], []];
    for (const folder of folders) {
      if (folders.length + files.length > MOST_ENTRIES_SEARCHED) break;
      for (const entry of await tree.entriesIn(folder)) {
        if (!isForPages(entry.name) || entry.name.endsWith(DEPENDENCIES)) continue;
        if (entry.open) files.push(entry);
        else if (isEntered(foldName(`${entry.name}/`))) folders.push(entry.name);
      }
    }
    return files;
  }

  async #take({ name, open }: Entry): Promise<void> {
    if (!open || this.taken.has(name) || !isForPages(name)) return;
    const file = await open();
    if (this.taken.has(name)) return;
    this.taken.set(name, file);
    this.#unread.push(file);
    if (this.taken.size > MAX_PACKAGE_FILES) throw tooManyPackageFiles(this.page.name);
  }

  #tellOfTheRest(around: Entry[]): void {
    const left = around.filter(({ name }) => !this.taken.has(name)).map(({ name }) => name);
    if (this.place.isGiven) warnOfLeftOut(this.place.warnings, left);
  }
}
