// A route's arguments, read as loosely and refused in the same words as WordPress does.
import { RestError } from '../../rest-error';
import type { Given } from '../../site-request';

export interface Arg<Value> {
  /** As the index shows it. */
  schema: { required?: boolean } & Record<string, unknown>;
  read(given: unknown, name: string): Value;
}

export type Args = Record<string, Arg<unknown>>;
export type Params<Of extends Args> = { [Name in keyof Of]: ReturnType<Of[Name]['read']> };
type Optional<Value> = Arg<Value | undefined>;

export class InvalidArg extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly data: object | null = null,
  ) {
    super(message);
  }
}

export function readArgs<Of extends Args>(args: Of, given: Given): Params<Of> {
  const entries = Object.entries(args);
  const missing = entries.flatMap(([name, { schema }]) =>
    schema.required && isAbsent(given[name]) ? [name] : [],
  );
  if (missing.length > 0) {
    const message = `Missing parameter(s): ${missing.join(', ')}`;
    throw new RestError(400, 'rest_missing_callback_param', message, { params: missing });
  }
  const params: Given = {};
  const invalid: [string, InvalidArg][] = [];
  for (const [name, arg] of entries) {
    try {
      params[name] = arg.read(given[name], name);
    } catch (error) {
      if (!(error instanceof InvalidArg)) throw error;
      invalid.push([name, error]);
    }
  }
  if (invalid.length > 0) throw invalidArgs(invalid);
  return params as Params<Of>;
}

export function invalidArgs(invalid: [name: string, InvalidArg][]): RestError {
  const each = (show: (error: InvalidArg) => unknown): object =>
    Object.fromEntries(invalid.map(([name, error]) => [name, show(error)]));
  const names = invalid.map(([name]) => name).join(', ');
  return new RestError(400, 'rest_invalid_param', `Invalid parameter(s): ${names}`, {
    params: each(({ message }) => message),
    details: each(({ code, message, data }) => ({ code, message, data })),
  });
}

const isAbsent = (given: unknown): boolean => given === undefined || given === null;

function optional<Value>(schema: Arg<Value>['schema'], read: Arg<Value>['read']): Optional<Value> {
  return { schema, read: (given, name) => (isAbsent(given) ? undefined : read(given, name)) };
}

function wrongType(name: string, type: string): InvalidArg {
  return new InvalidArg('rest_invalid_type', `${name} is not of type ${type}.`, { param: name });
}

export function orElse<Value>(arg: Optional<Value>, fallback: NoInfer<Value>): Arg<Value> {
  return {
    schema: { ...arg.schema, default: fallback },
    read: (given, name) => arg.read(given, name) ?? fallback,
  };
}

export function required<Value>(arg: Optional<Value>): Arg<Value> {
  return { ...arg, schema: { ...arg.schema, required: true } } as Arg<Value>;
}

function readText(given: unknown, name: string): string {
  if (typeof given !== 'string') throw wrongType(name, 'string');
  // SQLite's text would end there.
  return given.replaceAll('\0', '');
}

export const text = optional({ type: 'string' }, readText);

/** A title or content: its text, or an object with that as `raw`. */
export const rawText: Optional<string> = {
  schema: { type: 'object' },
  read: (given, name) =>
    text.read(typeof given === 'object' && given && 'raw' in given ? given.raw : given, name),
};

export function matching(
  format: string,
  isValid: (value: string) => boolean,
  complaint: string,
): Optional<string> {
  return optional({ type: 'string', format }, (given, name) => {
    const value = readText(given, name);
    if (isValid(value)) return value;
    throw new InvalidArg(`rest_invalid_${format}`, complaint);
  });
}

export const email = matching(
  'email',
  (value) => /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/.test(value),
  'Invalid email address.',
);

const TRUTHS = new Map<unknown, boolean>([
  ...[true, 1, '1', 'true'].map((given) => [given, true] as const),
  ...[false, 0, '0', 'false'].map((given) => [given, false] as const),
]);

export const flag = optional({ type: 'boolean' }, (given, name) => {
  const value = TRUTHS.get(typeof given === 'string' ? given.toLowerCase() : given);
  if (value === undefined) throw wrongType(name, 'boolean');
  return value;
});

export function between(minimum?: number, maximum?: number): Optional<number> {
  return optional({ type: 'integer', minimum, maximum }, (given, name) => {
    const value = typeof given === 'string' && given.trim() !== '' ? Number(given) : given;
    if (typeof value !== 'number' || !Number.isSafeInteger(value)) throw wrongType(name, 'integer');
    if (minimum === undefined || (value >= minimum && value <= (maximum ?? value))) return value;
    const rule =
      maximum === undefined
        ? `greater than or equal to ${minimum}`
        : `between ${minimum} (inclusive) and ${maximum} (inclusive)`;
    throw new InvalidArg('rest_out_of_bounds', `${name} must be ${rule}`);
  });
}

export const integer = between();

export function oneOf<const Choice extends string>(choices: readonly Choice[]): Optional<Choice> {
  return optional({ type: 'string', enum: choices }, (given, name) => {
    const value = readText(given, name);
    const choice = choices.find((known) => known === value);
    if (choice !== undefined) return choice;
    const all = new Intl.ListFormat('en-US').format(choices);
    const rule = choices.length === 1 ? all : `one of ${all}`;
    throw new InvalidArg('rest_not_in_enum', `${name} is not ${rule}.`);
  });
}

/** An array, or its items in one string with commas between. */
export function listOf<Item>(item: Optional<Item>): Optional<Item[]> {
  return optional({ type: 'array', items: item.schema }, (given, name) => {
    const items = typeof given === 'string' ? given.split(/[\s,]+/).filter(Boolean) : given;
    if (typeof items === 'object' && !Array.isArray(items)) throw wrongType(name, 'array');
    return [items].flat().flatMap((one, index) => item.read(one, `${name}[${index}]`) ?? []);
  });
}

export const ids = listOf(integer);
export const words = listOf(text);
export const openOrClosed = oneOf(['open', 'closed']);
