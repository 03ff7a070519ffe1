import { RestError } from '../../rest-error';
import { renderContent, renderText } from '../formatting';
import { between, integer, oneOf, orElse, required } from '../rest/args';
import { links } from '../rest/links';
import { direction, LIST_ARGS, Listing, MAX_PER_PAGE } from '../rest/listing';
import {
  assertSignedIn,
  context,
  ID,
  inContext,
  on,
  type Call,
  type Context,
  type Routes,
} from '../rest/route';
import { findPost, type Post } from './post';
import { applySearch } from './post-list';
import type { PostType } from './post-types';
import { recordFields, renderTitle, textField } from './post-view';

const parent = required(integer);
const ITEM_ARGS = { parent, id: required(integer), context };
const ARGS = {
  ...LIST_ARGS,
  parent,
  // Unlike other lists, this one is whole unless a page size is given.
  per_page: orElse(between(1, MAX_PER_PAGE), Number.MAX_SAFE_INTEGER),
  order: orElse(direction, 'desc'),
  orderby: orElse(
    oneOf(['date', 'id', 'include', 'relevance', 'slug', 'include_slugs', 'title']),
    'date',
  ),
};

export function revisionRoutes(type: PostType): Routes {
  const path = `${type.base}/(?P<parent>[\\d]+)/revisions`;

  function assertMayRead(call: Call, postId: number): void {
    if (findPost(call.db, postId)?.type !== type.slug) {
      throw new RestError(404, 'rest_post_invalid_parent', 'Invalid post parent ID.');
    }
    assertSignedIn(call, 'rest_cannot_read', 'view revisions of this post');
  }

  function getRevision(call: Call, params: { parent: number; id: number }): Post {
    assertMayRead(call, params.parent);
    const revision = findPost(call.db, params.id);
    if (revision?.type === 'revision' && revision.parent === params.parent) return revision;
    throw new RestError(404, 'rest_post_invalid_id', 'Invalid revision ID.');
  }

  function show(call: Call, revision: Post, wanted: Context): object {
    const { author, title, content, excerpt } = revision;
    // As a pattern does, its revisions give `raw` in every context.
    const forTexts = type.isDocument ? wanted : 'edit';
    return {
      ...recordFields(call, revision, wanted),
      ...inContext(wanted, {
        embed: {
          author,
          title: textField(forTexts, title, renderTitle(revision)),
          parent: revision.parent,
          ...(type.isDocument && { excerpt: textField(wanted, excerpt, renderText(excerpt)) }),
        },
        view: () => ({ content: textField(forTexts, content, renderContent(content)) }),
      }),
      _links: links(call, { parent: `${type.base}/${revision.parent}` }),
    };
  }

  return {
    [path]: [
      on('GET', ARGS, (call, params) => {
        assertMayRead(call, params.parent);
        const listing = new Listing<Post>(call, 'posts', params);
        applySearch(listing, call, params.search);
        return listing
          .where("parent = ? AND type = 'revision'", params.parent)
          .orderBy(params.orderby, params.order)
          .reply((revision) => show(call, revision, params.context), {
            pastEnd: 'rest_revision_invalid_page_number',
          });
      }),
    ],
    [`${path}/${ID}`]: [
      on('GET', ITEM_ARGS, (call, params) => ({
        body: show(call, getRevision(call, params), params.context),
      })),
      // WordPress has this route, and lets nobody use it.
      on('DELETE', ITEM_ARGS, (call, params) => {
        getRevision(call, params);
        throw new RestError(
          403,
          'rest_cannot_delete',
          'Sorry, you are not allowed to delete this revision.',
        );
      }),
    ],
  };
}
