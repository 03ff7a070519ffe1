/** Set-up speaks on standard error, so that standard output stays fit for `--json`. */
export function notice(text: string): void {
  console.error(text);
}
