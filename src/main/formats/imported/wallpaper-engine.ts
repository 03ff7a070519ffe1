// Wallpaper Engine's project.json.
import path from 'node:path';
import { parseFragment, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import * as v from 'valibot';
import {
  settingField,
  settingValueSchema,
  type SettingField,
  type SettingType,
} from '../../../shared/bundle-settings';
import { hasExtension } from '../../../shared/file-names';
import type { Feed } from '../../../shared/imported';
import { ANY_VIDEO_EXTENSIONS } from '../../../shared/media-formats';
import { listOf, switchIn } from '../../../shared/lenient';
import { clamp } from '../../../shared/math';
import type { SettingReader } from '../setting-reader';
import { feedsHeardBy } from '../web/listeners';
import {
  asWritten,
  cannotRun,
  IS_A_PROGRAM,
  IS_AN_ADDRESS,
  looseNumber,
  looseText,
  type PackageFiles,
} from './package-files';
import type { SourceFile } from './source-files';
import type { Wallpaper } from './wallpaper';

/** Where it keeps wallpapers in a Steam library, each in a folder. */
export const WORKSHOP_ITEMS = 'steamapps/workshop/content/431960';
export const OWN_PROJECTS = 'steamapps/common/wallpaper_engine/projects/myprojects';

const REFUSALS = new Map([
  [
    'scene',
    "is in Wallpaper Engine's own scene format, which only that program can draw. Its web and video wallpapers run here.",
  ],
  ['application', IS_A_PROGRAM],
  [
    'preset',
    'is a preset, which holds only settings for another wallpaper. Import that one instead.',
  ],
]);
/** It colours Wallpaper Engine's own window, and the page is sent it too. */
const SCHEME_COLOR = 'ui_browse_properties_scheme_color';

const record = v.fallback(v.record(v.string(), v.unknown()), {});
const projectSchema = v.object({
  type: looseText,
  file: looseText,
  title: looseText,
  description: looseText,
  preview: looseText,
  dependency: looseText,
  workshopid: looseText,
  tags: v.optional(listOf(v.string()), []),
  version: looseText,
  general: record,
});

const propertySchema = v.object({
  type: looseText,
  text: looseText,
  value: asWritten,
  order: looseNumber(0),
  condition: looseText,
  min: asWritten,
  max: asWritten,
  step: asWritten,
  precision: looseNumber(2),
  fraction: asWritten,
  options: v.optional(listOf(v.object({ label: looseText, value: settingValueSchema })), []),
});
type Property = v.InferOutput<typeof propertySchema>;

export async function readWallpaperEngine(
  files: PackageFiles,
  manifest: SourceFile,
): Promise<Wallpaper> {
  const project = v.parse(projectSchema, await files.json(manifest));
  const { description, tags, version, general, file } = project;
  const title = project.title || files.title;
  const kind = project.type.toLowerCase() || impliedType(project);
  if (kind !== 'web' && kind !== 'video')
    throw cannotRun(
      title,
      REFUSALS.get(kind) ?? `is of the type "${kind}", which Oddshell does not know.`,
    );
  if (/^https?:/i.test(file)) throw cannotRun(title, IS_AN_ADDRESS);

  const entry = files.entry(file, `"file" in ${manifest.name}`);
  const poster = await files.poster(project.preview);
  const common = {
    from: 'wallpaper-engine',
    kind,
    title,
    path: files.path,
    workshopId: workshopIdOf(files.path, project.workshopid),
    description,
    tags,
    version,
    entry,
    poster,
  } as const;
  if (kind === 'video') return { ...common, feeds: [] };

  const needed = await files.neededBy(entry);
  const feeds: Feed[] = ['pause'];
  if (switchIn(general.supportsaudioprocessing)) feeds.push('audio');
  feeds.push(...(await feedsHeardBy(needed, ['track'])));
  return { ...common, feeds, files: needed, fields: readProperties(files, general) };
}

/** A project that began as a copy of another still names that one's id, so its folder counts first. */
function workshopIdOf(folder: string, claimed: string): string | undefined {
  const parent = path.dirname(folder);
  if (parent.endsWith(path.normalize(OWN_PROJECTS))) return undefined;
  const id = parent.endsWith(path.normalize(WORKSHOP_ITEMS)) ? path.basename(folder) : claimed;
  return /^[1-9]\d*$/.test(id) ? id : undefined;
}

function impliedType({ file, dependency }: v.InferOutput<typeof projectSchema>): string {
  if (dependency) return 'preset';
  if (hasExtension(file, ['json', 'pkg'])) return 'scene';
  if (hasExtension(file, ['exe'])) return 'application';
  return hasExtension(file, ANY_VIDEO_EXTENSIONS) ? 'video' : 'web';
}

function readProperties(files: PackageFiles, general: Record<string, unknown>): SettingField[] {
  const languages = v.parse(record, general.localization);
  const english = v.parse(record, languages['en-us'] ?? Object.values(languages)[0]);
  const words = new Map(Object.entries({ [SCHEME_COLOR]: 'Scheme colour', ...english }));
  const caption = (text: string): string => plainText(v.parse(looseText, words.get(text) ?? text));

  const declared = Object.entries(v.parse(record, general.properties))
    .map(([key, given]) => [key, v.parse(propertySchema, v.parse(record, given))] as const)
    .sort(([, a], [, b]) => a.order - b.order);
  return files.settings.all(declared, ([key, property]) => {
    const field = fieldOf(key, property, files.settings, caption);
    if (!field) files.warnings.add(`The setting "${key}" is of no known type, and is left out.`);
    // A heading with no words was a rule or a picture.
    if (!field || (field.type === 'heading' && !caption(property.text))) return undefined;
    return { ...field, condition: property.condition || undefined };
  });
}

function fieldOf(
  key: string,
  property: Property,
  settings: SettingReader,
  caption: (text: string) => string,
): SettingField | undefined {
  const { value, fraction, precision } = property;
  const label = caption(property.text);
  const withValue = (type: SettingType, more?: Partial<SettingField>): SettingField =>
    settings.withDefault(settingField(key, type, label, more), value);
  switch (property.type.toLowerCase()) {
    case 'color':
      return withValue('color');
    case 'slider': {
      const usualStep = switchIn(fraction) ? 10 ** (1 - clamp(precision, 2, 6)) : 1;
      return withValue('slider', { range: settings.range(key, property, usualStep) });
    }
    case 'bool':
      return withValue('checkbox');
    case 'combo': {
      const options = property.options.map((option) => ({
        value: String(option.value),
        label: caption(option.label),
        sent: option.value,
      }));
      return withValue('select', { options });
    }
    case 'textinput':
      return withValue('text');
    case 'file':
      return settingField(key, 'file', label);
    case 'directory':
      return settingField(key, 'folder', label);
    case 'text':
    case 'group':
    case '':
      return settingField(key, 'heading', label);
    default:
      return undefined;
  }
}

/** Captions are HTML. */
function plainText(html: string): string {
  const textIn = (node: Tree.Node): string => {
    if ('value' in node) return node.value;
    const isCode = node.nodeName === 'style' || node.nodeName === 'script';
    return 'childNodes' in node && !isCode ? node.childNodes.map(textIn).join(' ') : '';
  };
  return textIn(parseFragment(html.slice(0, 2000)))
    .replace(/\s+/g, ' ')
    .trim();
}
