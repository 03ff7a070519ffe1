import { RestError } from '../../rest-error';
import type { SiteDatabase } from '../database';
import { bothZones } from '../dates';
import { renderText } from '../formatting';
import { findPost, permalink, typeOf, type Post } from '../posts/post';
import { textField } from '../posts/post-view';
import { embeddable, links } from '../rest/links';
import { inContext, type Call, type Context } from '../rest/route';
import { avatarUrls } from '../users/user';

export interface Comment {
  id: number;
  post: number;
  parent: number;
  status: string;
  date: string;
  content: string;
  author: number;
  author_name: string;
  author_email: string;
  author_url: string;
  author_user_agent: string;
}

/** The words that a request may use for each stored status. */
export const STATUS_WORDS = new Map([
  ...['approved', 'approve', '1', 'unspam', 'untrash'].map((word) => [word, 'approved'] as const),
  ...['hold', '0'].map((word) => [word, 'hold'] as const),
  ...['spam', 'trash'].map((word) => [word, word] as const),
]);

/** SQL for the comments that a visitor may read. */
export const IS_PUBLIC = `status = 'approved' AND post IN
  (SELECT id FROM posts WHERE status IN ('publish', 'inherit') AND password = '')`;

export function getComment(db: SiteDatabase, id: number): Comment {
  const [comment] = db.rows<Comment>('SELECT * FROM comments WHERE id = ?', id);
  if (comment) return comment;
  throw new RestError(404, 'rest_comment_invalid_id', 'Invalid comment ID.');
}

export function showComment(call: Call, comment: Comment, wanted: Context): object {
  const { db } = call;
  const { id, parent, status, content, author, author_name, author_url } = comment;
  // A post takes its comments with it when it is deleted.
  const post = findPost(db, comment.post) as Post;
  const { date, date_gmt } = bothZones('date', comment.date, call.settings.timezone);
  const _links = links(call, {
    self: `comments/${id}`,
    collection: 'comments',
    author: author > 0 && embeddable(`users/${author}`),
    up: embeddable(`${typeOf(post).base}/${post.id}`, { post_type: post.type }),
    'in-reply-to': parent > 0 && embeddable(`comments/${parent}`),
    children:
      db.has('comments WHERE post = ? AND parent = ?', post.id, id) &&
      embeddable(`comments?parent=${id}`),
  });
  return inContext(wanted, {
    embed: {
      id,
      parent,
      author,
      author_name,
      author_url,
      date,
      content: textField(wanted, content, renderText(content)),
      link: `${call.home}${permalink(db, post)}#comment-${id}`,
      type: 'comment',
      author_avatar_urls: avatarUrls(author_name),
      _links,
    },
    view: () => ({ post: post.id, date_gmt, status, meta: [] }),
    edit: () => ({
      author_email: comment.author_email,
      author_ip: '127.0.0.1',
      author_user_agent: comment.author_user_agent,
    }),
  });
}
