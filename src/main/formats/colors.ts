// Colours as people write them in a wallpaper's settings.
import { colord, extend } from 'colord';
import names from 'colord/plugins/names';
import { numberIn } from '../../shared/lenient';

extend([names]);

export interface ReadColor {
  /** As #rrggbb. */
  hex: string;
  /** False if it had an opacity, which a setting cannot hold. */
  isExact: boolean;
}

/** CSS, hexadecimal with or without "#" or "0x", or red, green and blue from 0 to 1 or to 255. */
export function colorIn(text: string): ReadColor | undefined {
  const color = colord(channelsIn(text.trim()) ?? asCss(text.trim()));
  if (!color.isValid()) return undefined;
  return { hex: color.alpha(1).toHex(), isExact: color.alpha() === 1 };
}

function asCss(text: string): string {
  const digits = /^(?:#|0x)?([\da-f]+)$/i.exec(text)?.[1];
  // .NET, and so Lively, writes the opacity first, and it is nearly always FF. CSS writes it last.
  return digits ? `#${digits.replace(/^ff(?=.{6}$)/i, '')}` : text;
}

function channelsIn(text: string): { r: number; g: number; b: number; a: number } | undefined {
  // Between spaces a comma is a decimal one, as in "0,2 0,4 0,8".
  const spaced = text.split(/[,;]?\s+|;/);
  const numbers = (spaced.length >= 3 ? spaced : text.split(/,\s*/)).map(numberIn);
  const [r, g, b, a = 1] = numbers;
  if (r === undefined || g === undefined || b === undefined) return undefined;
  if (numbers.length > 4 || numbers.includes(undefined)) return undefined;
  // A little over 1 is a colour that is too bright, and not one that is nearly black.
  const scale = Math.max(r, g, b) < 2 ? 255 : 1;
  return { r: r * scale, g: g * scale, b: b * scale, a };
}
