/** A freedesktop.org entry that runs a command at login. */
export function autostartEntry(command: string[]): string {
  const lines = ['Type=Application', 'Name=Oddshell', `Exec=${command.map(quote).join(' ')}`];
  return `[Desktop Entry]\n${lines.join('\n')}\n`;
}

/** The format unescapes twice: once as a string, and once as a command line. */
function quote(argument: string): string {
  const forCommand = `"${argument.replace(/["`$\\]/g, '\\$&')}"`;
  return forCommand.replaceAll('\\', '\\\\').replaceAll('%', '%%').replaceAll('\n', '\\n');
}
