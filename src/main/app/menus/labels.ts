/** A lone ampersand would mark a shortcut key. */
export function asLabel(text: string): string {
  return text.slice(0, 80).replaceAll('&', '&&');
}
