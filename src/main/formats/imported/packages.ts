// Finds the Lively and Wallpaper Engine packages in a folder or a ZIP, under whatever wraps them.
import { readdir, realpath } from 'node:fs/promises';
import path from 'node:path';
import { attempt, unwrap, type Outcome } from '../../../shared/errors';
import { hashesOf, type Candidate, type Part } from '../candidate';
import { MANIFEST_FILE } from '../wp/bundle-files';
import { isLitter } from '../wp/entry-names';
import { isFolder } from '../wp/folder';
import { MAX_PACKAGE_FILES } from './limits';
import { readLively } from './lively';
import { DEPENDENCIES, isHidden, PackageFiles } from './package-files';
import {
  fileOnDisk,
  filesInFolder,
  readText,
  tooManyPackageFiles,
  type SourceFile,
} from './source-files';
import { asScene } from './wallpaper';
import { readWallpaperEngine } from './wallpaper-engine';
import { filesInZip } from './zipped-files';

/** By a manifest's name in lower case. Of a package that has both, the first that works is used. */
const READERS = new Map([
  ['livelyinfo.json', readLively],
  ['project.json', readWallpaperEngine],
]);

/** A repository's download holds its packages as deep as `name-main/src/Package/`. */
const DEEPEST = 3;
const MOST_FOLDERS_SEARCHED = 5000;

const INDEX = 'index.html';
const NAMES_AN_ENTRY = /"(file|filename)"/i;

const isManifest = (name: string): boolean => READERS.has(path.posix.basename(name).toLowerCase());
const isSearched = (name: string): boolean =>
  !isLitter(name) && !isHidden(name) && !name.split('/').includes(DEPENDENCIES);

/** None if it holds no package, which leaves the reader of bundles to say what it is. */
export async function partsOf(given: string): Promise<Part[]> {
  if (await isFolder(given)) {
    return (await packageFolders(given)).map((name) => ({
      name,
      inspect: () => inspectPackageFolder(name),
    }));
  }
  const listed = await attempt(() => filesInZip(given));
  if (!listed.ok) return [{ name: given, inspect: () => Promise.resolve(unwrap<never>(listed)) }];
  return zippedPackages(given, listed.value ?? []);
}

async function packageFolders(top: string): Promise<string[]> {
  const bundleManifest = await textOf(path.join(top, MANIFEST_FILE));
  if (bundleManifest?.includes('"slug"')) return [];
  // A page may have a web app's manifest.json, and a site or a bundle a project.json for its tools.
  const isSomethingElse = (bundleManifest ?? (await textOf(path.join(top, INDEX)))) !== undefined;
  const isPackagesOwn = async (file: string): Promise<boolean> =>
    !isSomethingElse || NAMES_AN_ENTRY.test((await textOf(file)) ?? '');
  let level = [top];
  for (let depth = 0; depth <= DEEPEST; depth += 1) {
    const [found, next]: [string[], string[]] = [[], []];
    for (const folder of level.slice(0, MOST_FOLDERS_SEARCHED)) {
      const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
      const manifests = entries.filter(({ name }) => isManifest(name));
      if (
        (
          await Promise.all(manifests.map(({ name }) => isPackagesOwn(path.join(folder, name))))
        ).includes(true)
      )
        found.push(folder);
      const inner = entries.filter((entry) => entry.isDirectory() && isSearched(entry.name));
      next.push(...inner.map(({ name }) => path.join(folder, name)));
    }
    if (found.length > 0) return found.sort();
    level = next;
  }
  return [];
}

/** Undefined if it is missing. A named pipe is not opened, as that would wait for a writer. */
async function textOf(file: string): Promise<string | undefined> {
  const source = await fileOnDisk(file, file).catch(() => undefined);
  return source && (source.isLink ? '' : await readText(source).catch(() => ''));
}

export async function inspectPackageFolder(folder: string): Promise<Candidate> {
  const title = path.basename(path.resolve(folder));
  const list = (skips: (name: string) => boolean): Promise<SourceFile[]> =>
    filesInFolder(folder, skips);
  // Few pages load from their dependencies, which can be more files than a package may have.
  const whole = await attempt(() => list(isHidden));
  const files = whole.ok ? whole.value : await list((name) => !isSearched(name));
  return inspectPackage(files, title, await realpath(folder));
}

function zippedPackages(archive: string, files: SourceFile[]): Part[] {
  const names = files
    .map(({ name }) => name)
    .filter((name) => isManifest(name) && isSearched(name));
  const depthOf = (name: string): number => name.split('/').length - 1;
  const depth = Math.min(DEEPEST, ...names.map(depthOf));
  const folders = new Set(
    names.filter((name) => depthOf(name) === depth).map((name) => name.replace(/[^/]+$/, '')),
  );
  return [...folders].map((folder) => ({
    name: folders.size > 1 ? `${archive}: ${path.basename(folder)}` : archive,
    async inspect() {
      const inside = files
        .filter(({ name }) => name.startsWith(folder))
        .map((file) => ({ ...file, name: file.name.slice(folder.length) }));
      const candidate = await inspectPackage(
        inside,
        path.basename(folder) || path.parse(archive).name,
        path.join(await realpath(archive), folder),
      );
      // Only unpacking a file shows that it is damaged, and the library needs its hash anyway.
      await hashesOf(candidate);
      return candidate;
    },
  }));
}

async function inspectPackage(
  all: SourceFile[],
  title: string,
  realPath: string,
): Promise<Candidate> {
  const outcomes: Outcome<Candidate>[] = [];
  for (const [name, read] of READERS) {
    const files = new PackageFiles(all, title, realPath);
    const manifest = files.find(name);
    if (!manifest) continue;
    if (all.filter((file) => READERS.has(file.name.toLowerCase())).length > 1)
      files.warnings.add(`It has a manifest for each program. ${manifest.name} is the one in use.`);
    const outcome = await attempt(async () => asScene(await read(files, manifest), files.warnings));
    if (!outcome.ok) outcomes.push(outcome);
    else if ((outcome.value.streamed?.length ?? 0) > MAX_PACKAGE_FILES)
      throw tooManyPackageFiles(title);
    else return outcome.value;
  }
  const message = `The manifest of "${title}" is a link or a folder. Put a copy of the real file in its place.`;
  return unwrap(outcomes[0] ?? { ok: false, code: 'missing_manifest', message });
}
