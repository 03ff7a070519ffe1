import { RestError } from '../../rest-error';
import { dateTime, toUtc } from '../dates';
import {
  email,
  flag,
  ids,
  integer,
  oneOf,
  orElse,
  required,
  text,
  type Params,
} from '../rest/args';
import { direction, LIST_ARGS, Listing } from '../rest/listing';
import {
  assertMaySee,
  assertSignedIn,
  context,
  created,
  deleted,
  EDIT,
  ID,
  on,
  type Call,
  type Reply,
  type Routes,
} from '../rest/route';
import { getComment, IS_PUBLIC, showComment, STATUS_WORDS, type Comment } from './comment';
import { addComment, COMMENT_ARGS, updateComment } from './comment-write';

const FILTERS = {
  ...LIST_ARGS,
  after: dateTime,
  before: dateTime,
  author: ids,
  author_exclude: ids,
  author_email: email,
  order: orElse(direction, 'desc'),
  orderby: orElse(
    oneOf(['date', 'date_gmt', 'id', 'include', 'post', 'parent', 'type']),
    'date_gmt',
  ),
  parent: ids,
  parent_exclude: ids,
  post: ids,
  status: orElse(text, 'approve'),
};

const ORDER_COLUMNS: Record<string, string> = { date_gmt: 'date', type: 'id' };
const id = required(integer);

export const COMMENT_ROUTES: Routes = {
  comments: [
    on('GET', FILTERS, list),
    on('POST', COMMENT_ARGS, (call, params) => {
      if (!call.isSignedIn)
        throw new RestError(
          401,
          'rest_comment_login_required',
          'Sorry, you must be logged in to comment.',
        );
      const added = addComment(call, params);
      return created(call, added, showStored(call, added));
    }),
  ],
  [`comments/${ID}`]: [
    on('GET', { id, context }, (call, params) => {
      const comment = getComment(call.db, params.id);
      assertMaySee(call, params.context, 'edit comments');
      if (!call.db.has(`comments WHERE id = ? AND ${IS_PUBLIC}`, comment.id)) {
        assertSignedIn(call, 'rest_cannot_read', 'read this comment');
      }
      return { body: showComment(call, comment, params.context) };
    }),
    on(EDIT, { ...COMMENT_ARGS, id }, (call, params) => {
      const comment = getComment(call.db, params.id);
      assertSignedIn(call, 'rest_cannot_edit', 'edit this comment');
      updateComment(call, comment.id, params);
      return { body: showStored(call, comment.id) };
    }),
    on('DELETE', { id, force: flag }, (call, params) =>
      remove(call, getComment(call.db, params.id), params.force),
    ),
  ],
};

function showStored(call: Call, commentId: number): object {
  return showComment(call, getComment(call.db, commentId), 'edit');
}

function list(call: Call, params: Params<typeof FILTERS>): Reply {
  const { timezone } = call.settings;
  const { status, orderby } = params;
  assertMaySee(call, params.context, 'edit comments');
  const guarded = (['author', 'author_exclude', 'author_email', 'status'] as const).filter(
    (name) => params[name] !== undefined && params[name] !== 'approve',
  );
  if (!call.isSignedIn && guarded.length > 0) {
    throw new RestError(
      401,
      'rest_forbidden_param',
      `Query parameter not permitted: ${guarded.join(', ')}`,
    );
  }
  const statuses = status === 'all' ? ['approved', 'hold'] : [STATUS_WORDS.get(status) ?? status];
  return new Listing<Comment>(call, 'comments', params)
    .where(call.isSignedIn ? 'true' : IS_PUBLIC)
    .among('status', status === 'any' ? [] : statuses)
    .among('post', params.post)
    .among('parent', params.parent)
    .notAmong('parent', params.parent_exclude)
    .among('author', params.author)
    .notAmong('author', params.author_exclude)
    .where('author_email = ?', params.author_email)
    .where('date > ?', toUtc(params.after, timezone))
    .where('date < ?', toUtc(params.before, timezone))
    .containing(['content', 'author_name', 'author_email'], params.search)
    .orderBy(ORDER_COLUMNS[orderby] ?? orderby, params.order)
    .reply((comment) => showComment(call, comment, params.context));
}

function remove(call: Call, comment: Comment, force: boolean | undefined): Reply {
  const { db } = call;
  assertSignedIn(call, 'rest_cannot_delete', 'delete this comment');
  if (force) {
    db.run('UPDATE comments SET parent = ? WHERE parent = ?', comment.parent, comment.id);
    db.run('DELETE FROM comments WHERE id = ?', comment.id);
    return deleted(showComment(call, comment, 'edit'));
  }
  if (comment.status === 'trash')
    throw new RestError(410, 'rest_already_trashed', 'The comment has already been trashed.');
  db.update('comments', comment.id, { status: 'trash' });
  return { body: showStored(call, comment.id) };
}
