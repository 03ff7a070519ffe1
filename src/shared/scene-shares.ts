// Offline scenes share the stage's storage. The main process keeps the note of whose each name is.
import * as v from 'valibot';
import { jsonText, listOf } from './lenient';
import { HOST_PATH } from './urls';

export const SHARES_PATH = `${HOST_PATH}/shares`;
/** Where 9516cb6 kept the note: in the same localStorage, which any scene can write. */
export const OLD_NOTE_KEY = 'oddshell:owners';
const LONGEST_TEXT = 1000;

const text = v.pipe(v.string(), v.maxLength(LONGEST_TEXT));
const shareSchema = v.object({
  kind: v.picklist(['item', 'database']),
  name: text,
  host: v.pipe(text, v.endsWith('.scene')),
});

/** The stage has one storage as a frame of the shell, and another as a window's top page. */
export const claimSchema = v.object({ isUnderShell: v.boolean(), shares: listOf(shareSchema) });

/** A localStorage key or a database, and the scene that used it first. */
export type Share = v.InferOutput<typeof shareSchema>;
export type Claim = v.InferOutput<typeof claimSchema>;

export function sharesInOldNote(note: string): Share[] {
  const owners = v.parse(v.fallback(jsonText(v.record(v.string(), v.unknown())), {}), note);
  const shares = Object.entries(owners).map(([key, host]) => {
    const [kind, ...name] = key.split(' ');
    return { kind, name: name.join(' '), host };
  });
  return v.parse(listOf(shareSchema), shares);
}

/** Which of the stored names are a scene's. One that nobody has claimed is judged by its words, as in "odd.<slug>.score". */
export function namesOf(
  host: string,
  kind: Share['kind'],
  stored: string[],
  shares: Share[],
): string[] {
  const slug = host.slice(0, host.lastIndexOf('.'));
  const owners = new Map(
    shares.filter((share) => share.kind === kind).map((share) => [share.name, share.host]),
  );
  return stored.filter((name) =>
    owners.has(name) ? owners.get(name) === host : name.split(/[^a-z0-9-]/i).includes(slug),
  );
}
