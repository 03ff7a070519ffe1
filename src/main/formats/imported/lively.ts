// Lively Wallpaper's LivelyInfo.json and LivelyProperties.json.
import path from 'node:path';
import * as v from 'valibot';
import { settingField, withDefault, type SettingField } from '../../../shared/bundle-settings';
import { attempt } from '../../../shared/errors';
import type { Feed, Imported } from '../../../shared/imported';
import { listOf } from '../../../shared/lenient';
import { foldName, tidyPath } from '../wp/entry-names';
import {
  cannotRun,
  IS_A_PROGRAM,
  IS_AN_ADDRESS,
  looseNumber,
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
  version: looseNumber(1),
});

const controlSchema = v.object({
  type: looseText,
  text: looseText,
  help: looseText,
  value: v.optional(v.unknown()),
  min: looseNumber(0),
  max: looseNumber(100),
  step: looseNumber(1),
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

  return Object.entries(json.ok ? json.value : {}).flatMap(([key, given]) => {
    const control = v.parse(controlSchema, inLowerCase(given));
    const field = fieldOf(key, control, () => choicesIn(needed, pageFolder, control));
    if (!field) files.warnings.add(`The setting "${key}" is of no known type, and is left out.`);
    return field ? [{ ...field, hint: control.help || undefined }] : [];
  });
}

function fieldOf(
  key: string,
  control: Control,
  filesToChoose: () => SettingField['options'],
): SettingField | undefined {
  const { text, value, min, max, step, items } = control;
  const words = v.parse(looseText, value);
  switch (control.type.toLowerCase()) {
    case 'slider':
      return withDefault(settingField(key, 'slider', text, { range: { min, max, step } }), value);
    case 'textbox':
      return withDefault(settingField(key, 'text', text), value);
    case 'checkbox':
      return withDefault(settingField(key, 'checkbox', text), value);
    case 'color':
      return withDefault(settingField(key, 'color', text), value);
    case 'dropdown': {
      const options = items.map((label, index) => ({ value: String(index), label, sent: index }));
      return withDefault(settingField(key, 'select', text, { options }), value);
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

/** Lively joins the folder and the name as Windows does. */
function choicesIn(
  files: SourceFile[],
  pageFolder: string,
  { folder, filter }: Control,
): SettingField['options'] {
  const place = foldName(tidyPath(`${pageFolder}/${folder}`) || '.');
  const endings = filter.split('|').map((pattern) => foldName(pattern.trim().replace(/^.*\*/, '')));
  return files
    .map(({ name }) => path.posix.parse(name))
    .filter(
      ({ dir, base }) =>
        foldName(dir || '.') === place && endings.some((end) => foldName(base).endsWith(end)),
    )
    .map(({ base }) => ({ value: base, label: base, sent: folder ? `${folder}\\${base}` : base }));
}
