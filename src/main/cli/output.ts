import { toFailure } from '../../shared/errors';
import { oneLine } from '../../shared/format';

export interface Report {
  /** For `--json`. */
  fields: object;
  /** For people. */
  text: string;
}

export class Output {
  constructor(readonly isJson: boolean) {}

  success({ fields, text }: Report, subject: object = {}): void {
    console.log(
      this.isJson ? JSON.stringify({ ...subject, ok: true, ...fields }) : printable(text),
    );
  }

  failure(thrown: unknown, subject: Record<string, string> = {}): void {
    process.exitCode = 1;
    const failure = toFailure(thrown);
    const sentence = [
      ...Object.values(subject).map(oneLine),
      `${failure.message} [${failure.code}]`,
    ].join(': ');
    if (this.isJson) console.log(JSON.stringify({ ...subject, ...failure }));
    else console.error(printable(sentence));
  }

  /** Words for people that are no result, so `--json` leaves them out. */
  remark(text: string): void {
    if (!this.isJson) console.log(printable(text));
  }

  /** One line for each input: a failure never stops the rest. */
  async each(
    kind: 'file' | 'slug',
    inputs: string[],
    work: (input: string) => Report | Promise<Report>,
  ): Promise<void> {
    for (const input of inputs) {
      try {
        this.success(await work(input), { [kind]: input });
      } catch (error) {
        this.failure(error, { [kind]: input });
      }
    }
  }
}

/** A bundle's words must not send escape sequences to the terminal, or reverse a line. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]|\p{Bidi_Control}/gu, '\ufffd');
}
