import type { Library } from '../library/library';

/** A slideshow's pictures are not Oddshell's, and a backup holds only the path of their folder. */
export function foldersLeftOut(library: Library): string[] {
  return library.bundles.flatMap((bundle) => library.slideshowFolderOf(bundle) ?? []);
}

/** A sentence to follow the news of a backup, or else nothing. */
export function describeLeftOut(folders: string[]): string {
  if (folders.length === 0) return '';
  const named = new Intl.ListFormat('en').format(folders.map((folder) => `"${folder}"`));
  return `It holds only the path of a slideshow's folder, not its pictures. Back up ${named} yourself.`;
}
