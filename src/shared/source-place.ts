// An error's message ends with where it was thrown, as in "x is not defined (lib/a.js:3:9)".

/** Stands for an app's entry, whose address has no file name in it. */
export const APP_PAGE = 'index.html';

export interface SourcePlace {
  /** A path in the bundle. */
  file: string;
  line: number;
  column: number;
}

export function formatPlace({ file, line, column }: SourcePlace): string {
  return `${file}:${line}:${column}`;
}

export function withPlace(message: string, place: SourcePlace | undefined): string {
  return place ? `${message} (${formatPlace(place)})` : message;
}

export function splitPlace(text: string): { message: string; place?: SourcePlace } {
  const [, message, file, line, column] = /^(.*) \((.+):(\d+):(\d+)\)$/s.exec(text) ?? [];
  if (message === undefined || file === undefined) return { message: text };
  return { message, place: { file, line: Number(line), column: Number(column) } };
}
