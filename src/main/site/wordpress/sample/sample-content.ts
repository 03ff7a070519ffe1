import type { Content, Write } from '../built-in-site';
import type { SiteDatabase } from '../database';
import { stamp } from '../dates';
import { COMMENTS, PAGES, PATTERNS, POSTS, type Article } from './articles';

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;
const NAMES = { editor: 'Garden Editor', author: 'Staff Writer', contributor: 'Guest Contributor' };
const PLAN = 'Beds 1-4: potatoes\nBeds 5-8: beans and peas\nBeds 9-12: salads\n';

const paragraph = (text: string): string =>
  `<!-- wp:paragraph -->\n<p>${text}</p>\n<!-- /wp:paragraph -->`;
const heading = (text: string): string =>
  `<!-- wp:heading -->\n<h2>${text}</h2>\n<!-- /wp:heading -->`;

/** Written through the API, so that it is just what an app could have written. */
export const sampleContent: Content = (write, db) => {
  write('settings', { title: 'Library Lane Garden', description: 'A sample site for trying apps' });
  const ids = new Map<string, number>();
  const once = (route: string, name: string, fields = {}): number => {
    const id = ids.get(name) ?? write(route, { name, ...fields });
    ids.set(name, id);
    return id;
  };
  const add = (route: string) => (article: Article) => {
    const { by, category, tags = [] } = article;
    return addArticle(write, db, route, article, {
      author: once('users', NAMES[by], {
        username: by,
        email: `${by}@example.com`,
        password: by,
        roles: [by],
      }),
      categories: category ? [once('categories', category)] : [],
      tags: tags.map((tag) => once('tags', tag)),
    });
  };

  const [post] = POSTS.map(add('posts'));
  PAGES.forEach(add('pages'));
  for (const { title, status, text } of PATTERNS) {
    write('blocks', { title, status, content: `${heading(title)}\n\n${paragraph(text)}` });
  }
  for (const comment of COMMENTS)
    write('comments', { ...comment, post, author_email: 'reader@example.com' });
  write(
    'media',
    { title: 'Planting plan' },
    { name: 'planting-plan.txt', bytes: Buffer.from(PLAN) },
  );
};

function addArticle(
  write: Write,
  db: SiteDatabase,
  route: string,
  article: Article,
  more: object,
): number {
  const { title, status, days, paragraphs } = article;
  const timeMs = Math.floor((Date.now() + (days ?? 0) * DAY_MS) / HOUR_MS) * HOUR_MS;
  const isTrash = status === 'trash';
  const date_gmt = days === undefined ? undefined : stamp(timeMs);
  const id = write(route, { ...more, title, date_gmt, status: isTrash ? 'draft' : status });
  paragraphs.forEach((_, index) => {
    write(`${route}/${id}`, {
      content: paragraphs
        .slice(0, index + 1)
        .map(paragraph)
        .join('\n\n'),
    });
    // The API dates every save now, and a history reads better spread over time.
    const saved = stamp(Math.min(timeMs, Date.now()) - (paragraphs.length - index) * 5 * HOUR_MS);
    db.run(
      'UPDATE posts SET date = ?1, modified = ?1 WHERE id = (SELECT max(id) FROM posts)',
      saved,
    );
    db.update('posts', id, { modified: saved });
  });
  if (isTrash) db.update('posts', id, { status });
  return id;
}
