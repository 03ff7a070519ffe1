// A web page that was made for no wallpaper program: one file, or a folder or a ZIP with an index.html.
import { realpath } from 'node:fs/promises';
import path from 'node:path';
import { hashesOf, type Candidate, type Part } from '../candidate';
import { cannotRun, IS_AN_ADDRESS, isHidden } from '../imported/package-files';
import { contentTypeIn, fileOnDisk, readText, type SourceFile } from '../imported/source-files';
import { asScene } from '../imported/wallpaper';
import { filesInZip } from '../imported/zipped-files';
import { MANIFEST_FILE } from '../wp/bundle-files';
import { isFolder } from '../wp/folder';
import { Warnings } from '../wp/warnings';
import { FileTree, folderOf, type Entry } from './file-tree';
import { feedsHeardBy } from './listeners';
import { elementsOf, PAGE_EXTENSIONS, textOf } from './mentions';
import { filesNeededBy } from './needed-files';

/** Where a folder keeps its page, with the likeliest first. A project's build comes before its source. */
const BUILT = ['dist/', 'build/'];
const PLACES = ['', ...BUILT, 'public/', 'docs/', 'www/', 'src/'];
const MOST_WRAPPERS = 3;

/** What editors and project templates call a new page. */
const NO_TITLE = /^(document|untitled( document)?|title|index|home|react app|vite\b.*)?$/i;
const WEB_MANIFEST = /"(icons|start_url|short_name|display|manifest_version)"/;
const BUNDLE_MANIFEST = /"(slug|entry)"/;

interface Found {
  page: SourceFile;
  tree: FileTree;
  isGiven: boolean;
  /** For a page with no title. */
  name: string;
  /** Of what the user gave. */
  path: string;
}

/** None for a folder or a ZIP that has no page, or that is a bundle's. */
export async function partsOf(given: string): Promise<Part[]> {
  const real = await realpath(given);
  const isAFolder = await isFolder(given);
  const type = isAFolder ? undefined : await contentTypeIn(await fileOnDisk(given, given));
  if (type === 'empty') return [];
  if (type && type !== 'zip') return [{ name: given, inspect: () => inspectLonePage(real) }];

  const zipped = type && ((await filesInZip(given)) ?? []);
  const tree = await unwrapped(zipped ? FileTree.of(zipped) : FileTree.onDisk(real));
  const page = await (await indexIn(tree))?.open?.();
  if (!page || (await isBundle(tree, '')) || (await isBundle(tree, folderOf(page.name)))) return [];
  const name = isAFolder ? path.basename(real) : path.parse(given).name;
  async function inspect(found: Found): Promise<Candidate> {
    const candidate = await inspectPage(found);
    // Only unpacking a file shows that it is damaged.
    if (zipped) await hashesOf(candidate);
    return candidate;
  }
  return [{ name: given, inspect: () => inspect({ page, tree, isGiven: true, name, path: real }) }];
}

async function inspectLonePage(file: string): Promise<Candidate> {
  const { dir, base, name: stem, ext } = path.parse(file);
  // It is served by its extension.
  const served = PAGE_EXTENSIONS.includes(ext.slice(1).toLowerCase()) ? base : `${base}.html`;
  const page = await fileOnDisk(file, served.replace(/[\p{Cc}\\]/gu, ' '));
  const name = stem.toLowerCase() === 'index' ? path.basename(dir) : stem;
  return inspectPage({ page, tree: FileTree.onDisk(dir), isGiven: false, name, path: file });
}

async function inspectPage({ page, tree, isGiven, name, path }: Found): Promise<Candidate> {
  const elements = elementsOf(await readText(page));
  const heading = elements.find(({ tagName }) => tagName === 'title');
  const written = heading ? textOf(heading).replace(/\s+/g, ' ').trim() : '';
  const title = NO_TITLE.test(written) ? name : written;
  const isRedirect = elements.some(
    ({ tagName, attrs }) =>
      tagName === 'meta' && attrs.some(({ value }) => /^\d+\s*;\s*url=['"]?https?:/i.test(value)),
  );
  if (isRedirect) throw cannotRun(title, IS_AN_ADDRESS);

  const warnings = new Warnings();
  const files = await filesNeededBy(page, { tree, isGiven, warnings });
  if (!isGiven && ((await tree.find('LivelyInfo.json')) ?? (await tree.find('project.json'))))
    warnings.add("It lies beside a wallpaper's manifest. Import the folder to get its settings.");
  const feeds = await feedsHeardBy(files, ['audio', 'track']);
  return asScene(
    { from: 'file', kind: 'web', title, path, entry: page, files, feeds: ['pause', ...feeds] },
    warnings,
  );
}

/** A download holds its files in a folder such as `name-main/`. */
async function unwrapped(tree: FileTree, wrappers = 0): Promise<FileTree> {
  const [only, ...others] = (await tree.entriesIn('')).filter(({ name }) => !isHidden(name));
  const isWrapper = only && !only.open && others.length === 0 && wrappers < MOST_WRAPPERS;
  return isWrapper ? unwrapped(tree.under(only.name), wrappers + 1) : tree;
}

async function indexIn(tree: FileTree): Promise<Entry | undefined> {
  for (const place of (await tree.find('package.json')) ? [...BUILT, ...PLACES] : PLACES) {
    for (const extension of PAGE_EXTENSIONS) {
      const entry = await tree.find(`${place}index.${extension}`);
      if (entry?.open) return entry;
    }
  }
  return undefined;
}

/** A bundle's manifest counts even if it is broken, so that its author hears what is wrong with it. */
async function isBundle(tree: FileTree, folder: string): Promise<boolean> {
  const manifest = await (await tree.find(path.posix.join(folder, MANIFEST_FILE)))?.open?.();
  if (!manifest) return false;
  const text = await readText(manifest);
  return BUNDLE_MANIFEST.test(text) || !WEB_MANIFEST.test(text);
}
