import { parse, printParseErrorCode, visit } from 'jsonc-parser';

export type JsonObject = Record<string, unknown>;

/** Makes the error, given the rest of a sentence that begins with the file's name. */
type Complain = (rest: string) => Error;

const MAX_DEPTH = 64;

const CURES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  PropertyNameExpected: 'Put a name in double quotes here, or remove the comma before it.',
  ValueExpected: 'Put a value here, or remove the comma before it.',
  CommaExpected: 'Add the missing comma.',
  ColonExpected: 'Add the missing colon.',
  CloseBraceExpected: 'Add the missing "}".',
  CloseBracketExpected: 'Add the missing "]".',
  EndOfFileExpected: 'Remove what follows the closing "}".',
  InvalidCommentToken: 'Remove the comment.',
  UnexpectedEndOfString: 'Close the text with a double quote on the same line.',
  InvalidEscapeCharacter: 'Write a backslash as "\\\\".',
  InvalidSymbol: 'Write names and text in straight double quotes.',
};

/** Other programs' readers are lenient: they take comments, trailing commas, and a tab in text. */
export function parseJsonObject(
  text: string,
  invalid: Complain,
  { isLenient = false } = {},
): JsonObject {
  assertSoundJson(text, invalid, isLenient);
  const json: unknown = isLenient ? parse(text) : JSON.parse(text);
  if (typeof json !== 'object' || json === null || Array.isArray(json)) {
    throw invalid('must hold one object. Write its fields between "{" and "}".');
  }
  return json as JsonObject;
}

/** `JSON.parse` does not always say where the fault is, and never how to mend it. */
function assertSoundJson(text: string, invalid: Complain, isLenient: boolean): void {
  let depth = 0;
  const descend = (): void => {
    if (++depth <= MAX_DEPTH) return;
    throw invalid(`nests more than ${MAX_DEPTH} levels deep. Flatten it.`);
  };
  const ascend = (): void => {
    depth--;
  };
  visit(
    text,
    {
      onObjectBegin: descend,
      onArrayBegin: descend,
      onObjectEnd: ascend,
      onArrayEnd: ascend,
      onError(code, offset, length, line, column) {
        if (isLenient && printParseErrorCode(code) === 'InvalidCharacter') return;
        const cure =
          cureForValue(text.slice(0, offset), text.slice(offset, offset + length)) ??
          CURES[printParseErrorCode(code)] ??
          'Correct the value there.';
        throw invalid(`is not valid JSON at line ${line + 1}, column ${column + 1}. ${cure}`);
      },
    },
    { disallowComments: !isLenient, allowTrailingComma: isLenient },
  );
}

/** For a number or a constant that is spelt as another language would, where quotes are no cure. */
function cureForValue(before: string, token: string): string | undefined {
  if (/^\d/.test(token) && /^\d,$/.test(before.slice(-2)))
    return 'Write a decimal point, as in 1.5.';
  if (/^([+-]?(NaN|Infinity|\.\d.*)|\+\d.*|-|\d+\.)$/.test(token))
    return 'Write a number in plain digits, such as 0.5 or -2.';
  if (/^(True|False|None|Null|TRUE|FALSE|NULL|undefined)$/.test(token))
    return 'Write true, false or null, in lower case.';
  return undefined;
}
