// Which file of a folder comes next, worked out from the last one and the folder as it is now.
import { hash, randomUUID } from 'node:crypto';
import { mediaIn } from '../../formats/slides/folder-media';

/** So many of the next files are picked out in one reading of a shuffled folder. */
const BATCH = 100;

export interface Place {
  name: string;
  /** A shuffled round shows its opener, and then each other file in an order that its seed fixes. */
  round: { seed: string; opener: string };
}

const opening = (name: string, seed = randomUUID()): Place => ({
  name,
  round: { seed, opener: name },
});

/** Goes round the folder's end, and stops once every file has been offered. */
export function placesAfter(
  folder: string,
  last: Place | undefined,
  isShuffled: boolean,
): AsyncGenerator<Place> {
  // A shuffle reads every subfolder, which the first picture must not wait for.
  return isShuffled && last ? shuffledAfter(folder, last) : inOrderAfter(folder, last);
}

async function* inOrderAfter(folder: string, last?: Place): AsyncGenerator<Place> {
  if (last) for await (const name of mediaIn(folder, last.name)) yield opening(name);
  for await (const name of mediaIn(folder)) yield opening(name);
}

async function* shuffledAfter(folder: string, last: Place): AsyncGenerator<Place> {
  const { round } = last;
  const rank = last.name === round.opener ? '' : rankOf(round.seed, last.name);
  for await (const name of ranked(folder, round.seed, rank)) {
    if (name !== round.opener) yield { name, round };
  }
  const seed = randomUUID();
  for await (const name of ranked(folder, seed, '')) {
    if (name !== last.name) yield opening(name, seed);
  }
  yield last;
}

const rankOf = (seed: string, name: string): string => hash('sha1', seed + name);

/** The files whose rank is above `after`, from the lowest. */
async function* ranked(folder: string, seed: string, after: string): AsyncGenerator<string> {
  let lowest: { rank: string; name: string }[] = [];
  const trim = (): void => {
    lowest = lowest.sort((a, b) => (a.rank < b.rank ? -1 : 1)).slice(0, BATCH);
  };
  for await (const name of mediaIn(folder)) {
    const rank = rankOf(seed, name);
    if (rank > after && lowest.push({ rank, name }) > 10 * BATCH) trim();
  }
  trim();
  for (const { name } of lowest) yield name;
  const end = lowest[BATCH - 1];
  if (end) yield* ranked(folder, seed, end.rank);
}
