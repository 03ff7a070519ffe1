// The settings that any manifest declares: each value is read as it was meant, or warned of.
import {
  choiceIn,
  usableSetting,
  type SettingField,
  type SettingValue,
} from '../../shared/bundle-settings';
import { numberIn, switchIn } from '../../shared/lenient';
import { colorIn } from './colors';
import type { Warnings } from './wp/warnings';

const MAX_SETTINGS = 1000;
/** Of all of a bundle's settings together. */
const MAX_CHOICES = 20_000;
const LONGEST_QUOTE = 60;

type Range = NonNullable<SettingField['range']>;

export class SettingReader {
  constructor(private readonly warnings: Warnings) {}

  /** Those past a limit are never read, as reading one can mean listing a folder. */
  all<Declared>(
    declared: Declared[],
    read: (given: Declared, index: number) => SettingField | undefined,
  ): SettingField[] {
    const fields: SettingField[] = [];
    let choices = 0;
    for (const [index, given] of declared.entries()) {
      const field = index < MAX_SETTINGS ? read(given, index) : undefined;
      choices += field?.options.length ?? 0;
      if (index === MAX_SETTINGS || choices > MAX_CHOICES) {
        this.warnings.add(
          `Only the first ${index} of its ${declared.length} settings are kept. The limit is ${MAX_SETTINGS} settings, with ${MAX_CHOICES} choices between them.`,
        );
        break;
      }
      if (field) fields.push(field);
    }
    return fields;
  }

  range(key: string, given: Partial<Record<keyof Range, unknown>>, usualStep = 1): Range {
    const read = (name: keyof Range, usual: number): number => {
      const value = given[name] ?? usual;
      return numberIn(value) ?? this.#misread(`"${name}"`, key, value, usual);
    };
    const ends = [read('min', 0), read('max', 100)];
    const step = Math.abs(read('step', usualStep)) || usualStep;
    return { min: Math.min(...ends), max: Math.max(...ends), step };
  }

  /** Gives the field a default that its control can show. `given` is undefined if it names none. */
  withDefault(field: SettingField, given: unknown): SettingField {
    const { key, range } = field;
    const { value, isExact = value !== undefined } = meaningOf(field, given);
    const usable = value ?? blankOf(field);
    if (given !== undefined && !isExact) this.#misread('default', key, given, usable);
    // Its author may have meant a default outside the slider's ends, so they give way.
    const widened =
      range && typeof usable === 'number'
        ? { ...range, min: Math.min(range.min, usable), max: Math.max(range.max, usable) }
        : range;
    return { ...field, range: widened, default: usable };
  }

  #misread<Value>(part: string, key: string, given: unknown, value: Value): Value {
    const written = JSON.stringify(given).slice(0, LONGEST_QUOTE);
    this.warnings.add(
      `The ${part} of the setting "${key}" was read as ${JSON.stringify(value)}. It is written as ${written}.`,
    );
    return value;
  }
}

function meaningOf(
  field: SettingField,
  given: unknown,
): { value?: SettingValue; isExact?: boolean } {
  const { type, options } = field;
  if (type === 'checkbox') return { value: switchIn(given) };
  if (type === 'slider' || type === 'number') return { value: numberIn(given) };
  const text = usableSetting({ ...field, type: 'text' }, given)?.toString() ?? '';
  if (type === 'color') {
    const color = colorIn(text);
    return { value: color?.hex, isExact: color?.isExact };
  }
  return { value: type === 'select' ? choiceIn(options, text) : text };
}

function blankOf({ type, range, options }: SettingField): SettingValue {
  if (type === 'checkbox') return false;
  if (type === 'color') return '#000000';
  return type === 'select' ? (options[0]?.value ?? null) : (range?.min ?? 0);
}
