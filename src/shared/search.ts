interface Searchable {
  name: string;
  slug?: string;
  category?: string;
  tags?: string[];
}

const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** Items with every word of the query, whatever the case or accents. Matching names come first. */
export function search<Item>(
  items: Item[],
  query: string,
  read: (item: Item) => Searchable,
): Item[] {
  const phrase = fold(query).trim();
  const words = phrase.split(/\s+/);
  return items
    .flatMap((item) => {
      const { name, slug, category, tags = [] } = read(item);
      const text = fold([name, slug, category, ...tags].join(' '));
      if (!words.every((word) => text.includes(word))) return [];
      const at = fold(name).indexOf(phrase);
      return [{ item, rank: at < 0 ? 2 : Math.min(at, 1) }];
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}
