// How a name or a path stays plain text in each of the systems' own formats.

/** A value in a freedesktop.org entry. A line break would begin another key. */
export function entryText(text: string): string {
  return oneLine(text).replaceAll('\\', '\\\\');
}

/** With TryExec, a desktop ignores the entry once the program has been removed. */
export function commandLines(command: string[]): string {
  const quoted = command.map((argument) => `"${escapeForExec(argument)}"`);
  return `TryExec=${entryText(command[0] ?? '')}\nExec=${quoted.join(' ')}`;
}

/** The format unescapes twice: once as a string, and once as a command line. */
export function escapeForExec(argument: string): string {
  const forCommand = argument.replace(/["`$\\]/g, '\\$&');
  return forCommand.replaceAll('\\', '\\\\').replaceAll('%', '%%').replaceAll('\n', '\\n');
}

export function plistString(text: string): string {
  return `<string>${text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`)}</string>`;
}

export function shellLine(command: string[]): string {
  return command.map((argument) => `'${argument.replaceAll("'", String.raw`'\''`)}'`).join(' ');
}

/** Backslashes are special only before a quotation mark, which the closing one is too. */
export function windowsLine(command: string[]): string {
  const escape = (argument: string): string =>
    argument.replace(/(\\*)"/g, '$1$1\\"').replace(/\\+$/, '$&$&');
  return command.map((argument) => `"${escape(argument)}"`).join(' ');
}

/** Without control characters, or the marks that reverse the text after them. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]+/gu, ' ').trim();
}
