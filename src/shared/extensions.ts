import * as v from 'valibot';
import type { Bundle } from './bundle';
import { listOf } from './lenient';

export const REGISTRIES = ['muses', 'commands', 'widgets', 'rituals', 'motionPrimitives'] as const;
export type Registry = (typeof REGISTRIES)[number];

export interface Extension extends Record<string, unknown> {
  slug: string;
  /** `app:<slug>`, whatever the manifest claims. */
  source: string;
}

export type Extensions = Record<Registry, Extension[]>;

const entries = listOf(v.looseObject({ slug: v.pipe(v.string(), v.nonEmpty()) }));

/** What enabled apps add through `manifest.extensions`. */
export function extensionsOf(bundles: Bundle[]): Extensions {
  const apps = bundles.filter(({ enabled, manifest }) => enabled && manifest.type === 'app');
  const collect = (registry: Registry): Extension[] =>
    apps.flatMap(({ manifest }) =>
      v
        .parse(entries, dig(manifest, ['extensions', registry]))
        .map((entry) => ({ ...entry, source: `app:${manifest.slug}` })),
    );
  return Object.fromEntries(REGISTRIES.map((name) => [name, collect(name)])) as Extensions;
}

/** The app that a command opens. That is the only kind of `run` that the guide defines. */
export function appOpenedBy({ run }: Extension): string | undefined {
  return typeof run === 'string' ? /^odd\.apps\.open:(.+)$/.exec(run)?.[1] : undefined;
}

/** What a muse may say at a moment such as `['appOpen', 'ledger']`. */
export function linesOf({ voice }: Extension, moment: string[]): string[] {
  const lines = [dig(voice, moment) ?? dig(voice, [moment.join('.')])].flat();
  return lines.filter((line) => typeof line === 'string');
}

function dig(from: unknown, keys: string[]): unknown {
  return keys.reduce<unknown>(
    (value, key) => Object.getOwnPropertyDescriptor(Object(value), key)?.value,
    from,
  );
}
