// The files of one Lively or Wallpaper Engine package, as untidy as its author left them.
import * as v from 'valibot';
import { CodedError } from '../../../shared/errors';
import { oneLine } from '../../../shared/format';
import { numberIn } from '../../../shared/lenient';
import { parseJsonObject, type JsonObject } from '../json';
import { SettingReader } from '../setting-reader';
import { decodeText } from '../text';
import { foldName, isServerScript, leavesItsFolder, tidyPath } from '../wp/entry-names';
import { MIB } from '../wp/limits';
import { Warnings } from '../wp/warnings';
import { MAX_TEXT_BYTES } from './limits';
import { checkPicture } from './picture';
import { readRange, readText, type SourceFile } from './source-files';

export const DEPENDENCIES = 'node_modules';
const PROGRAM = /\.(exe|dll|msi|scr|bat|cmd|ps1|vbs|lnk)$/i;
const MOST_NAMED = 5;

/** Text that a manifest may leave out, set to null, or write as a number. */
export const looseText = v.fallback(
  v.pipe(v.union([v.string(), v.number()]), v.transform(String), v.trim()),
  '',
);
export const looseNumber = (usual: number): v.GenericSchema<unknown, number> =>
  v.pipe(
    v.optional(v.unknown(), usual),
    v.transform((given) => numberIn(given) ?? usual),
  );
/** For `SettingReader`, which warns of what it cannot read. */
export const asWritten = v.optional(v.unknown());

export const isHidden = (name: string): boolean => /(^|\/)\./.test(name);

/** Whether a page could have any use for a file of this name. */
export const isForPages = (name: string): boolean =>
  !isHidden(name) && !isServerScript(name) && !PROGRAM.test(name) && !/[\p{Cc}\\]/u.test(name);

export function warnOfLeftOut(warnings: Warnings, names: string[]): void {
  if (names.length === 0) return;
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  warnings.add(
    `These are left out, as the page has no use for them: ${names.slice(0, MOST_NAMED).join(', ')}${more}.`,
  );
}

export class PackageFiles {
  readonly warnings = new Warnings();
  readonly settings = new SettingReader(this.warnings);
  readonly #byFoldedName = new Map<string, SourceFile>();

  /** `title` serves where the manifest gives none. `path` is the package's real path. */
  constructor(
    readonly all: SourceFile[],
    readonly title: string,
    readonly path: string,
  ) {
    for (const file of all.toReversed()) this.#byFoldedName.set(foldName(file.name), file);
  }

  /** As Windows would find it. */
  find(name: string): SourceFile | undefined {
    const file = this.#byFoldedName.get(foldName(tidyPath(name)));
    return file?.isLink || leavesItsFolder(name) ? undefined : file;
  }

  async json(file: SourceFile): Promise<JsonObject> {
    const invalid = (rest: string): CodedError =>
      new CodedError('invalid_manifest', `${file.name} ${rest}`);
    if (file.sizeBytes > MAX_TEXT_BYTES) throw invalid(`is over ${MAX_TEXT_BYTES / MIB} MiB.`);
    const { text, encoding, guessed } = decodeText(await readRange(file, 0, MAX_TEXT_BYTES));
    if (guessed) {
      this.warnings.add(
        `${file.name} is not UTF-8, and was read as ${encoding}. If its words look wrong, save it as UTF-8.`,
      );
    }
    return parseJsonObject(text, invalid, { isLenient: true });
  }

  /** A path from the author's own disk finds the file of that name at the package's top. */
  entry(name: string, field: string): SourceFile {
    const file = this.find(name) ?? this.find(name.split(/[/\\]/).pop() ?? '');
    if (file) return file;
    throw new CodedError(
      'missing_entry',
      name
        ? `${field} is "${name}", and the package has no such file. Add the file, or correct the name.`
        : `${field} must name the wallpaper's page or video. Add it.`,
    );
  }

  /** The first of these that is there, and is a picture. */
  async poster(...names: string[]): Promise<SourceFile | undefined> {
    for (const name of names.filter(Boolean)) {
      const file = this.find(name);
      if (!file) this.warnings.add(`It names the picture "${name}", which it does not hold.`);
      else if (
        await checkPicture(file).then(
          () => true,
          () => false,
        )
      )
        return file;
    }
    return undefined;
  }

  /** All that a page could load. It warns of what it leaves out. */
  async neededBy(page: SourceFile): Promise<SourceFile[]> {
    const usesDependencies = (await readText(page)).includes(DEPENDENCIES);
    const folders = new Set(
      this.all.flatMap(({ name }) =>
        [...name.matchAll(/\//g)].map(({ index }) => foldName(name.slice(0, index))),
      ),
    );
    const isNeeded = (file: SourceFile): boolean =>
      this.find(file.name) === file &&
      !folders.has(foldName(file.name)) &&
      isForPages(file.name) &&
      (usesDependencies || !file.name.split('/').includes(DEPENDENCIES));
    const leftOut = this.all.filter((file) => file !== page && !isNeeded(file));
    // A whole folder is named once.
    const names = [
      ...new Set(
        leftOut.map(({ name }) => name.replace(/((?:^|\/)(?:\.[^/]*|node_modules))\/.*/, '$1')),
      ),
    ];
    warnOfLeftOut(this.warnings, names);
    return this.all.filter(isNeeded);
  }
}

export function cannotRun(title: string, why: string): CodedError {
  return new CodedError('unsupported_wallpaper', oneLine(`"${title}" ${why}`));
}

export const IS_A_PROGRAM =
  'is a Windows program, which Oddshell does not run: a program cannot be shut off from your files.';
export const IS_AN_ADDRESS =
  'is only a web address, and Oddshell runs wallpapers that hold their own files and work offline. Save the page from your browser, and choose the saved file.';
