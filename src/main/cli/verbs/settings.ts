import { Option } from 'commander';
import {
  choiceIn,
  SettingError,
  type SettingField,
  type SettingValue,
} from '../../../shared/bundle-settings';
import { CodedError } from '../../../shared/errors';
import {
  importedOf,
  PRIVATE_FEED_NAMES,
  PRIVATE_FEEDS,
  type PrivateFeed,
} from '../../../shared/imported';
import { switchIn } from '../../../shared/lenient';
import { DesktopClient } from '../../control/socket';
import { BundleConfig } from '../../bundle-data/bundle-config';
import { StoredValues } from '../../bundle-data/stored-values';
import { allowedFeeds, allowFeed } from '../../bundle-data/allowed-feeds';
import { PermissionAnswers } from '../../bundle-data/permission-answers';
import type { Context, Verb } from '../context';
import type { Report } from '../output';
import { table } from '../reports';

interface SettingsFlags {
  reset?: true;
  allow?: PrivateFeed[];
  deny?: PrivateFeed[];
}

export const settings: Verb = (program, context) => {
  program
    .command('settings')
    .description("show or change a wallpaper's, a widget's or a ware's settings")
    .argument('<slug>')
    .argument('[key=value...]')
    .option('--reset', 'put every setting back to its default first')
    .addOption(
      new Option('--allow <feed...>', 'let a wallpaper see these').choices(PRIVATE_FEED_NAMES),
    )
    .addOption(new Option('--deny <feed...>', 'stop it seeing these').choices(PRIVATE_FEED_NAMES))
    .action((slug: string, pairs: string[], flags: SettingsFlags) =>
      context.output.each('slug', [slug], () => changeAndShow(context, slug, pairs, flags)),
    );
};

async function changeAndShow(
  context: Context,
  slug: string,
  pairs: string[],
  flags: SettingsFlags,
): Promise<Report> {
  const bundle = await context.bundleToRun(slug);
  const config = new BundleConfig(new StoredValues(context.home), bundle);
  const answers = new PermissionAnswers(context.home);
  const changes = Object.fromEntries(pairs.map((pair) => parsePair(config, pair)));
  for (const feed of flags.allow ?? []) allowFeed(answers, bundle, feed, true);
  for (const feed of flags.deny ?? []) allowFeed(answers, bundle, feed, false);

  if (flags.reset ?? pairs.length > 0) {
    const pressed = config.update(changes, { fromDefaults: flags.reset });
    const desktop = new DesktopClient(context.home);
    if (await desktop.isRunning()) await desktop.send('announceSettings', { slug, pressed });
  }

  const values = config.withDefaults();
  const fields = config.fields.filter(({ type }) => type !== 'heading');
  const allowed = allowedFeeds(answers, bundle);
  const asked = importedOf(bundle.manifest)?.feeds ?? [];
  const feeds = PRIVATE_FEED_NAMES.filter((feed) => asked.includes(feed) || allowed.includes(feed));
  const lines = [
    ...table(fields.map((field) => [field.key, String(values[field.key] ?? ''), describe(field)])),
    ...feeds.map((feed) =>
      allowed.includes(feed)
        ? `It may see ${PRIVATE_FEEDS[feed]}.`
        : `It asks for ${PRIVATE_FEEDS[feed]}. "--allow ${feed}" lets it.`,
    ),
  ];
  return {
    fields: {
      values,
      settings: fields,
      feeds: Object.fromEntries(feeds.map((feed) => [feed, allowed.includes(feed)])),
    },
    text: lines.join('\n') || `${bundle.manifest.name} has no settings.`,
  };
}

/** As people type them: a choice by its caption too, and a switch as on or off. */
function parsePair(config: BundleConfig, pair: string): [string, SettingValue] {
  const [, key = pair, text] = /^(.*?)=(.*)$/s.exec(pair) ?? [];
  const { type, label, options } = config.field(key);
  if (type === 'button') return [key, true];
  if (text === undefined)
    throw new CodedError('usage', `Give "${key}" a value, as in ${key}=VALUE.`);
  if (type === 'text' || type === 'textarea') return [key, text];
  if (text.trim() === '') return [key, null];
  if (type === 'checkbox') {
    const isOn = switchIn(text);
    if (isOn === undefined) throw new SettingError('invalid_value', `${label} must be on or off.`);
    return [key, isOn];
  }
  return [key, choiceIn(options, text) ?? text];
}

function describe({ label, type, range, options }: SettingField): string {
  const choices = options.map(({ value, label: caption }) =>
    caption.toLowerCase() === value.toLowerCase() ? value : `${value} (${caption})`,
  );
  return `${label}: ${range ? `${range.min} to ${range.max}` : choices.join(', ') || type}`;
}
