import { existsSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import path from 'node:path';
import * as v from 'valibot';
import { CodedError, messageOf } from '../../shared/errors';
import { Queue } from '../../shared/queue';
import { assertKnownFormat } from '../storage/format-version';
import { setAside } from '../storage/set-aside';
import { writeWhole } from '../storage/write-whole';
import { plasmaImage, plasmaPackage, plasmaPlugin } from './plasma/settings';
import type { Setting } from './settings/setting';
import { gsettings, lxde, lxqt } from './settings/tools';
import { xfconf } from './settings/xfconf';
import { backdrop } from './x11/backdrop';

const FORMAT = 1;
const SETTINGS = {
  gsettings,
  xfconf,
  lxqt,
  lxde,
  plasmaPlugin,
  plasmaImage,
  plasmaPackage,
  backdrop,
};
export type SettingName = keyof typeof SETTINGS;

/** Plasma would show black if our plugin's files went while a desktop still used it. */
const NEEDS: Partial<Record<SettingName, SettingName>> = { plasmaPlugin: 'plasmaPackage' };

const changeSchema = v.object({
  purpose: v.picklist(['live', 'still']),
  setting: v.picklist(Object.keys(SETTINGS) as SettingName[]),
  key: v.string(),
  old: v.nullable(v.string()),
  ours: v.string(),
  /** It could not be undone, and the user has been told so. */
  isReported: v.optional(v.boolean()),
});
type Change = v.InferOutput<typeof changeSchema>;
export type Purpose = Change['purpose'];

interface Failure {
  change: Change;
  error: CodedError;
}

/**
 * Every change that we make to the user's desktop. Each is written down before it is made, so that
 * it can be undone after a kill too.
 */
export class DesktopChanges {
  readonly #file: string;
  readonly #queue = new Queue();
  #known?: Change[];

  constructor(home: string) {
    this.#file = path.join(home, 'desktop-changes.json');
  }

  /** With `text`, only a change whose new value holds that. */
  has(purpose: Purpose, text = ''): boolean {
    return this.#changes.some((change) => change.purpose === purpose && change.ours.includes(text));
  }

  /** Whether the text is part of a value that we have set, or would put back. */
  mentions(text: string): boolean {
    return this.#changes.some(({ old, ours }) => ours.includes(text) || old?.includes(text));
  }

  make(purpose: Purpose, setting: SettingName, key = '', ours = 'set'): Promise<void> {
    return this.#queue.run(async () => {
      const tool: Setting = SETTINGS[setting];
      const now = (await tool.read?.(key)) ?? null;
      const earlier = this.#changes.find(
        (change) => change.purpose === purpose && change.setting === setting && change.key === key,
      );
      const old = earlier?.ours === now ? earlier.old : now;
      const change = { purpose, setting, key, old, ours };
      await this.#save(
        earlier
          ? this.#changes.map((c) => (c === earlier ? change : c))
          : [...this.#changes, change],
      );
      if (now !== ours) await tool.write(key, ours);
    });
  }

  async undo(purpose: Purpose, matches: (key: string) => boolean = () => true): Promise<void> {
    const [failure] = await this.#undoEach((c) => c.purpose === purpose && matches(c.key));
    if (failure) throw failure.error;
  }

  async undoAll(): Promise<void> {
    const [failure] = await this.#undoEach(() => true);
    if (failure) throw failure.error;
  }

  /** Undoes what a live wallpaper has left. Nobody asked, so each failure is thrown only once, ever. */
  async repair(): Promise<void> {
    const failures = await this.#undoEach(({ purpose }) => purpose === 'live');
    const news = failures.find(({ change }) => !change.isReported);
    if (!news) return;
    const failed = failures.map(({ change }) => change);
    await this.#save(
      this.#changes.map((c) => (failed.includes(c) ? { ...c, isReported: true } : c)),
    );
    throw news.error;
  }

  /** The latest first. One that fails stays on record, and holds back only those that lie under it. */
  #undoEach(isWanted: (change: Change) => boolean): Promise<Failure[]> {
    return this.#queue.run(async () => {
      const failures: Failure[] = [];
      for (const change of this.#changes.filter(isWanted).toReversed()) {
        if (failures.some((failure) => liesUnder(change, failure.change))) continue;
        try {
          await putBack(change);
          await this.#save(this.#changes.filter((other) => other !== change));
        } catch (error) {
          failures.push({ change, error: couldNotPutBack(error) });
        }
      }
      return failures;
    });
  }

  get #changes(): Change[] {
    return (this.#known ??= this.#load());
  }

  #load(): Change[] {
    if (!existsSync(this.#file)) return [];
    const text = readFileSync(this.#file, 'utf8');
    const stored = v.safeParse(
      v.pipe(v.string(), v.parseJson(), v.looseObject({ format: v.number() })),
      text,
    );
    if (stored.success) {
      assertKnownFormat(this.#file, stored.output.format, FORMAT);
      const changes = v.safeParse(v.array(changeSchema), stored.output.changes);
      if (changes.success) return changes.output;
    }
    setAside(this.#file);
    return [];
  }

  async #save(changes: Change[]): Promise<void> {
    if (changes.length === 0) await rm(this.#file, { force: true });
    else await writeWhole(this.#file, JSON.stringify({ format: FORMAT, changes }, null, 2));
    this.#known = changes;
  }
}

/** What the user has changed since is left as they chose it. */
async function putBack({ setting, key, old, ours }: Change): Promise<void> {
  const tool: Setting = SETTINGS[setting];
  if (!tool.read || (await tool.read(key)) === ours) await tool.write(key, old);
}

function liesUnder({ setting, key }: Change, later: Change): boolean {
  return (setting === later.setting && key === later.key) || setting === NEEDS[later.setting];
}

function couldNotPutBack(reason: unknown): CodedError {
  return new CodedError(
    'unsupported_desktop',
    `Your own wallpaper could not be put back (${messageOf(reason).trim()}). Run "oddshell wallpaper off" on the desktop where it was changed.`,
  );
}
