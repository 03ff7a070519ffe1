import { RestError } from '../../rest-error';
import type { SiteDatabase } from '../database';
import { freeSlug } from '../formatting';
import { lineage, pathOf } from '../hierarchy';
import { BLOCK, MEDIA, PAGE, POST, POST_TYPES, type PostType } from './post-types';

/** A row of `posts`, which also holds pages, patterns, media and revisions. */
export type Post = {
  id: number;
  type: string;
  status: string;
  author: number;
  parent: number;
  date: string;
  modified: string;
  /** A draft that nobody has dated takes the time of each save. */
  is_undated: number;
  slug: string;
  /** Its first address, under the site's. */
  guid: string;
  password: string;
  title: string;
  content: string;
  excerpt: string;
  comment_status: string;
  ping_status: string;
  format: string;
  menu_order: number;
  sticky: number;
  featured_media: number;
};

export function findPost(db: SiteDatabase, id: number): Post | undefined {
  return db.rows<Post>('SELECT * FROM posts WHERE id = ?', id)[0];
}

export function getPost(db: SiteDatabase, id: number, type: PostType): Post {
  const post = findPost(db, id);
  if (post?.type === type.slug) return post;
  throw new RestError(404, 'rest_post_invalid_id', 'Invalid post ID.');
}

export function typeOf(post: Post): PostType {
  return POST_TYPES.find(({ slug }) => slug === post.type) ?? POST;
}

/** Whether a visitor may read it. Media follows the post that it is attached to. */
export function isPublic(db: SiteDatabase, post: Post): boolean {
  if (post.status !== 'inherit') return post.status === 'publish' && post.type !== BLOCK.slug;
  return (findPost(db, post.parent)?.status ?? 'publish') === 'publish';
}

export function permalink(db: SiteDatabase, post: Post): string {
  if (['publish', 'private', 'inherit'].includes(post.status)) {
    return `${folderOf(db, post)}/${post.slug}/`;
  }
  return `/?${post.type === PAGE.slug ? 'page_id' : 'p'}=${post.id}`;
}

export function folderOf(db: SiteDatabase, { parent }: Post): string {
  return pathOf(lineage(db, 'posts', parent));
}

/** Pages compete only with their siblings, and media with everything. */
export function freePostSlug(db: SiteDatabase, { id, type, parent }: Post, wanted: string): string {
  return freeSlug(wanted, (slug) =>
    db
      .rows<Pick<Post, 'type' | 'parent'>>(
        'SELECT type, parent FROM posts WHERE slug = ? AND id <> ?',
        slug,
        id,
      )
      .some((other) => type === MEDIA.slug || (other.type === type && other.parent === parent)),
  );
}

export function termIds(db: SiteDatabase, post: number, taxonomy: string): number[] {
  const sql = `SELECT term FROM post_terms CROSS JOIN terms ON terms.id = term
    WHERE post = ? AND taxonomy = ? ORDER BY name`;
  return db.numbers(sql, post, taxonomy);
}
