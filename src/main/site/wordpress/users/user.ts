import type { SiteDatabase } from '../database';
import { stamp } from '../dates';
import { freeSlug, slugify } from '../formatting';
import { links } from '../rest/links';
import { inContext, type Call, type Context } from '../rest/route';
import { capabilitiesOf } from './roles';

/** Whoever sends a nonce is this user. */
export const ADMIN_ID = 1;

export interface User {
  id: number;
  username: string;
  email: string;
  name: string;
  slug: string;
  role: string;
  first_name: string;
  last_name: string;
  nickname: string;
  url: string;
  description: string;
  registered: string;
}

export function findUser(db: SiteDatabase, id: number): User | undefined {
  return db.rows<User>('SELECT * FROM users WHERE id = ?', id)[0];
}

export function addUser(
  db: SiteDatabase,
  given: Partial<User> & Pick<User, 'username' | 'email'>,
): number {
  const { username, email, first_name = '', last_name = '', url = '', description = '' } = given;
  return db.insert('users', {
    username,
    email,
    first_name,
    last_name,
    url,
    description,
    name: given.name || `${first_name} ${last_name}`.trim() || username,
    nickname: given.nickname || username,
    slug: freeSlug(slugify(given.slug || username), (slug) => db.has('users WHERE slug = ?', slug)),
    role: given.role ?? 'subscriber',
    registered: stamp(),
  });
}

/** The installer gives the first user the site's own address. */
export function websiteOf({ home }: Call, { id, url }: User): string {
  return url || (id === ADMIN_ID ? home : '');
}

/** Drawn here, since Gravatar is out of an offline app's reach. */
export function avatarUrls(name: string): Record<string, string> {
  const initial = /[\p{L}\p{N}]/u.exec(name)?.[0].toUpperCase() ?? '';
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><path d="M0 0h8v8H0z" fill="#7a4cff"/><text x="4" y="5.5" fill="#fff" font-family="sans-serif" font-size="4" text-anchor="middle">${initial}</text></svg>`;
  const url = `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`;
  return { 24: url, 48: url, 96: url };
}

export function showUser(call: Call, user: User, wanted: Context): object {
  const { id, username, email, name, slug, role, first_name, last_name, nickname, description } =
    user;
  return inContext(wanted, {
    embed: {
      id,
      name,
      slug,
      description,
      url: websiteOf(call, user),
      link: `${call.home}/author/${slug}/`,
      avatar_urls: avatarUrls(name),
      _links: links(call, { self: `users/${id}`, collection: 'users' }),
    },
    view: () => ({ meta: [] }),
    edit: () => ({
      username,
      email,
      first_name,
      last_name,
      nickname,
      locale: call.settings.language,
      roles: [role],
      registered_date: `${user.registered}+00:00`,
      capabilities: capabilitiesOf(role),
      extra_capabilities: { [role]: true },
      meta: { persisted_preferences: [] },
    }),
  });
}
