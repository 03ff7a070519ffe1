// Lively Wallpaper's LivelyInfo.json and LivelyProperties.json.
import path from 'node:path';
import * as v from 'valibot';
import { settingField, type SettingField, type SettingType } from '../../../shared/bundle-settings';
import { attempt } from '../../../shared/errors';
import type { Feed, Imported } from '../../../shared/imported';
import { listOf } from '../../../shared/lenient';
import type { SettingReader } from '../setting-reader';
import { foldName, tidyPath } from '../wp/entry-names';
import {
  asWritten,
  cannotRun,
  IS_A_PROGRAM,
  IS_AN_ADDRESS,
  looseText,
  type PackageFiles,
} from './package-files';
import type { SourceFile } from './source-files';
import type { Wallpaper } from './wallpaper';

const PROPERTIES_FILE = 'LivelyProperties.json';

const WEB = 1;
const WEB_WITH_AUDIO = 2;
const KINDS: Record<number, Imported['kind'] | undefined> = {
  [WEB]: 'web',
  [WEB_WITH_AUDIO]: 'web',
  7: 'video',
  8: 'picture',
  11: 'picture',
};
const PROGRAMS = [0, 4, 5, 6, 9];
const ADDRESSES = [3, 10];

const FLAGS: [Feed, flag: string][] = [
  ['audio', '--audio'],
  ['figures', '--system-information'],
  ['track', '--system-nowplaying'],
  ['pause', '--pause-event'],
];

/** Lively reads its keys in any letter case. */
const inLowerCase = (given: unknown): object =>
  Object.fromEntries(
    Object.entries(Object(given) as object).map(([key, value]) => [key.toLowerCase(), value]),
  );

const infoSchema = v.object({
  type: looseText,
  filename: looseText,
  title: looseText,
  desc: looseText,
  author: looseText,
  thumbnail: looseText,
  preview: looseText,
  arguments: looseText,
  tags: v.optional(listOf(v.string()), []),
  version: looseText,
});

const controlSchema = v.object({
  type: looseText,
  text: looseText,
  help: looseText,
  value: asWritten,
  min: asWritten,
  max: asWritten,
  step: asWritten,
  items: v.optional(listOf(looseText), []),
  folder: looseText,
  filter: looseText,
});
type Control = v.InferOutput<typeof controlSchema>;

export async function readLively(files: PackageFiles, manifest: SourceFile): Promise<Wallpaper> {
  const info = v.parse(infoSchema, inLowerCase(await files.json(manifest)));
  const title = info.title || files.title;
  const type = info.type ? Number(info.type) : WEB;
  const kind = KINDS[type];
  if (PROGRAMS.includes(type)) throw cannotRun(title, IS_A_PROGRAM);
  if (ADDRESSES.includes(type) || /^https?:/i.test(info.filename))
    throw cannotRun(title, IS_AN_ADDRESS);
  if (!kind)
    throw cannotRun(title, `is of Lively's type ${info.type}, which Oddshell does not know.`);

  const entry = files.entry(info.filename, `"FileName" in ${manifest.name}`);
  const { author, tags, version, desc: description } = info;
  const poster = await files.poster(info.thumbnail, info.preview);
  const common = {
    from: 'lively',
    kind,
    title,
    path: files.path,
    author,
    description,
    tags,
    version,
    entry,
    poster,
  } as const;
  if (kind !== 'web') return { ...common, feeds: [] };

  const words = info.arguments.toLowerCase().split(/[\s=]+/);
  const isOn = (flag: string): boolean =>
    words.includes(flag) && words[words.indexOf(flag) + 1] !== 'false';
  const feeds = FLAGS.filter(
    ([feed, flag]) => isOn(flag) || (feed === 'audio' && type === WEB_WITH_AUDIO),
  );
  const needed = await files.neededBy(entry);
  return {
    ...common,
    feeds: feeds.map(([feed]) => feed),
    files: needed,
    fields: await readControls(files, needed, path.posix.dirname(entry.name)),
  };
}

async function readControls(
  files: PackageFiles,
  needed: SourceFile[],
  pageFolder: string,
): Promise<SettingField[]> {
  const file = files.find(`${pageFolder}/${PROPERTIES_FILE}`) ?? files.find(PROPERTIES_FILE);
  if (!file) return [];
  const json = await attempt(() => files.json(file));
  if (!json.ok) files.warnings.add(`${json.message} It runs without settings.`);

  const folders = byFolder(needed);
  return files.settings.all(Object.entries(json.ok ? json.value : {}), ([key, given]) => {
    const control = v.parse(controlSchema, inLowerCase(given));
    const filesToChoose = (): SettingField['options'] => choicesIn(folders, pageFolder, control);
    const field = fieldOf(key, control, files.settings, filesToChoose);
    if (!field) files.warnings.add(`The setting "${key}" is of no known type, and is left out.`);
    return field && { ...field, hint: control.help || undefined };
  });
}

function fieldOf(
  key: string,
  control: Control,
  settings: SettingReader,
  filesToChoose: () => SettingField['options'],
): SettingField | undefined {
  const { text, value, items } = control;
  const words = v.parse(looseText, value);
  const withValue = (type: SettingType, more?: Partial<SettingField>): SettingField =>
    settings.withDefault(settingField(key, type, text, more), value);
  switch (control.type.toLowerCase()) {
    case 'slider':
      return withValue('slider', { range: settings.range(key, control) });
    case 'textbox':
      return withValue('text');
    case 'checkbox':
      return withValue('checkbox');
    case 'color':
      return withValue('color');
    case 'dropdown': {
      const options = items.map((label, index) => ({ value: String(index), label, sent: index }));
      return withValue('select', { options });
    }
    case 'folderdropdown': {
      const options = filesToChoose();
      // Pages count on null for a default that is not there.
      const chosen = options.find((option) => foldName(option.value) === foldName(words));
      return settingField(key, 'select', text, { options, default: chosen?.value ?? null });
    }
    case 'button':
      return settingField(key, 'button', text || words, { default: words });
    case 'label':
      return settingField(key, 'heading', words || text);
    default:
      return undefined;
  }
}

/** By each folder's folded name, the names of its files, as written and folded. */
type Folders = Map<string, { base: string; folded: string }[]>;

function byFolder(files: SourceFile[]): Folders {
  const folders: Folders = new Map();
  for (const { dir, base } of files.map(({ name }) => path.posix.parse(name))) {
    const names = folders.get(foldName(dir || '.')) ?? [];
    names.push({ base, folded: foldName(base) });
    folders.set(foldName(dir || '.'), names);
  }
  return folders;
}

/** Lively joins the folder and the name as Windows does. */
function choicesIn(
  folders: Folders,
  pageFolder: string,
  { folder, filter }: Control,
): SettingField['options'] {
  const names = folders.get(foldName(tidyPath(`${pageFolder}/${folder}`) || '.')) ?? [];
  const endings = filter.split('|').map((pattern) => foldName(pattern.trim().replace(/^.*\*/, '')));
  return names
    .filter(({ folded }) => endings.some((end) => folded.endsWith(end)))
    .map(({ base }) => ({ value: base, label: base, sent: folder ? `${folder}\\${base}` : base }));
}
