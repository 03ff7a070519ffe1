/** Another scene: a favourite where there are two or more, and never the current one. */
export function pickNextScene(
  current: string | null,
  installed: string[],
  favorites: string[],
  random = Math.random(),
): string | undefined {
  const liked = installed.filter((slug) => favorites.includes(slug));
  const others = (liked.length >= 2 ? liked : installed).filter((slug) => slug !== current);
  return others[Math.floor(random * others.length)];
}
