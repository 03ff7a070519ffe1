import { RestError } from '../../rest-error';
import { findPost, isPublic } from '../posts/post';
import type { Taxonomy } from '../posts/post-types';
import { flag, integer, oneOf, orElse, required, text, words, type Params } from '../rest/args';
import { direction, LIST_ARGS, Listing } from '../rest/listing';
import {
  assertForced,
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
import { addTerm, getTerm, POST_COUNT, showTerm, updateTerm, type Term } from './term';

const FILTERS = {
  ...LIST_ARGS,
  order: orElse(direction, 'asc'),
  orderby: orElse(
    oneOf(['id', 'include', 'name', 'slug', 'include_slugs', 'term_group', 'description', 'count']),
    'name',
  ),
  hide_empty: flag,
  post: integer,
  slug: words,
};

const ORDER_SQL: Record<string, string> = { count: POST_COUNT, term_group: 'id' };

export function termRoutes(taxonomy: Taxonomy): Routes {
  const id = required(integer);
  const parentArg = taxonomy.hierarchical && { parent: integer };
  const fields = { name: text, slug: text, description: text, ...(parentArg as object) };
  const show = (call: Call, termId: number): object =>
    showTerm(call, getTerm(call.db, taxonomy, termId), 'edit');
  return {
    [taxonomy.base]: [
      on('GET', { ...FILTERS, ...(parentArg as object) }, (call, params) =>
        list(call, taxonomy, params),
      ),
      on('POST', { ...fields, name: required(text) }, (call, params) => {
        assertSignedIn(call, 'rest_cannot_create', 'create terms in this taxonomy');
        const added = addTerm(call.db, taxonomy, params);
        return created(call, added, show(call, added));
      }),
    ],
    [`${taxonomy.base}/${ID}`]: [
      on('GET', { id, context }, (call, params) => {
        const term = getTerm(call.db, taxonomy, params.id);
        assertMaySee(call, params.context, 'edit this term');
        return { body: showTerm(call, term, params.context) };
      }),
      on(EDIT, { ...fields, id }, (call, params) => {
        const term = getTerm(call.db, taxonomy, params.id);
        assertSignedIn(call, 'rest_cannot_update', 'edit this term');
        updateTerm(call.db, term, params);
        return { body: show(call, term.id) };
      }),
      on('DELETE', { id, force: flag }, (call, params) =>
        remove(call, getTerm(call.db, taxonomy, params.id), params.force),
      ),
    ],
  };
}

function list(
  call: Call,
  taxonomy: Taxonomy,
  params: Params<typeof FILTERS> & { parent?: number },
): Reply {
  assertMaySee(call, params.context, 'edit terms in this taxonomy');
  if (params.post) {
    const post = findPost(call.db, params.post);
    if (!post) throw new RestError(400, 'rest_post_invalid_id', 'Invalid post ID.');
    if (!isPublic(call.db, post))
      assertSignedIn(call, 'rest_forbidden_context', 'view terms for this post');
  }
  return new Listing<Term>(call, 'terms', params)
    .where('taxonomy = ?', taxonomy.slug)
    .where('parent = ?', params.parent)
    .where('id IN (SELECT term FROM post_terms WHERE post = ?)', params.post || undefined)
    .where(params.hide_empty ? `${POST_COUNT} > 0` : 'true')
    .among('slug', params.slug)
    .containing(['name', 'slug'], params.search)
    .orderBy(ORDER_SQL[params.orderby] ?? params.orderby, params.order, params.slug)
    .reply((term) => showTerm(call, term, params.context));
}

function remove(call: Call, term: Term, force: boolean | undefined): Reply {
  const { db, settings } = call;
  assertSignedIn(call, 'rest_cannot_delete', 'delete this term');
  if (term.id === settings.default_category) {
    throw new RestError(
      403,
      'rest_cannot_delete',
      'Sorry, you are not allowed to delete this term.',
    );
  }
  assertForced(force, 'Terms do');
  const previous = showTerm(call, term, 'view');
  db.run('UPDATE terms SET parent = ? WHERE parent = ?', term.parent, term.id);
  db.run('DELETE FROM terms WHERE id = ?', term.id);
  // Every post has a category.
  db.run(
    `INSERT INTO post_terms SELECT posts.id, terms.id FROM posts, terms
     WHERE type = 'post' AND terms.id = ? AND taxonomy = 'category' AND posts.id NOT IN
       (SELECT post FROM post_terms JOIN terms ON terms.id = term WHERE taxonomy = 'category')`,
    settings.default_category,
  );
  return deleted(previous);
}
