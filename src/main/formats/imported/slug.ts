import { createHash } from 'node:crypto';
import { slugify } from 'transliteration';

const LONGEST = 48;

/** The library adds a suffix if something else has this slug. */
export function slugOf(title: string): string {
  const whole = slugify(title.normalize('NFKC').replace(/['’]/g, ''), {
    allowedChars: 'a-zA-Z0-9',
  });
  const slug = whole.slice(0, LONGEST).replace(/-$/, '');
  // Many Chinese characters share a spelling, and an emoji has none.
  if (slug && whole.length <= LONGEST && !/\p{Script=Han}/u.test(title)) return slug;
  const mark = createHash('sha256').update(title.normalize('NFKC')).digest('hex').slice(0, 4);
  return `${slug || 'wallpaper'}-${mark}`;
}
