import { LIVE_STATUSES } from '../../../../shared/post-statuses';
import { RestError } from '../../rest-error';
import { placeholders } from '../database';
import { dateTime, toUtc } from '../dates';
import { slugify } from '../formatting';
import {
  flag,
  ids,
  integer,
  InvalidArg,
  invalidArgs,
  listOf,
  oneOf,
  orElse,
  text,
  words,
  type Params,
} from '../rest/args';
import { direction, LIST_ARGS, Listing } from '../rest/listing';
import {
  assertMaySee,
  on,
  type Call,
  type Context,
  type Endpoint,
  type Reply,
} from '../rest/route';
import type { Post } from './post';
import { BLOCK, MEDIA, TAXONOMIES, type PostType } from './post-types';

const ORDERS = [
  'author',
  'date',
  'id',
  'include',
  'modified',
  'parent',
  'relevance',
  'slug',
  'include_slugs',
  'title',
];

// No post here has one of these, but WordPress lets a request ask for them.
const UNUSED_STATUSES = ['pending', 'confirmed', 'failed', 'completed'].map(
  (step) => `request-${step}`,
);

const ARGS = {
  ...LIST_ARGS,
  after: dateTime,
  before: dateTime,
  modified_after: dateTime,
  modified_before: dateTime,
  author: ids,
  author_exclude: ids,
  order: orElse(direction, 'desc'),
  orderby: orElse(oneOf(ORDERS), 'date'),
  slug: words,
  status: listOf(
    oneOf([...LIVE_STATUSES, 'trash', 'auto-draft', 'inherit', ...UNUSED_STATUSES, 'any']),
  ),
};

const ARTICLE_ARGS = {
  categories: ids,
  categories_exclude: ids,
  tags: ids,
  tags_exclude: ids,
  tax_relation: oneOf(['AND', 'OR']),
  sticky: flag,
};
const PARENT_ARGS = { parent: ids, parent_exclude: ids };
const PAGE_ARGS = {
  ...PARENT_ARGS,
  menu_order: integer,
  orderby: orElse(oneOf([...ORDERS, 'menu_order']), 'date'),
};
const MEDIA_ARGS = {
  ...PARENT_ARGS,
  media_type: oneOf(['image', 'video', 'text', 'application', 'audio']),
  mime_type: text,
};

type Filters = Params<typeof ARGS> &
  Partial<Params<typeof ARTICLE_ARGS & typeof PAGE_ARGS & typeof MEDIA_ARGS>>;
export type ShowPost = (call: Call, post: Post, wanted: Context, isUnlocked?: boolean) => object;

export function listPosts(type: PostType, show: ShowPost): Endpoint {
  const args: typeof ARGS = {
    ...ARGS,
    ...(type.isArticle && ARTICLE_ARGS),
    ...(type.hierarchical && PAGE_ARGS),
    ...(type === MEDIA && MEDIA_ARGS),
  };
  return on('GET', args, (call, filters) => list(call, type, filters, show));
}

function list(call: Call, type: PostType, filters: Filters, show: ShowPost): Reply {
  const statuses = statusesOf(call, type, filters.status);
  assertMaySee(call, filters.context, 'edit posts in this post type');
  assertCanOrder(filters);
  const listing = new Listing<Post>(call, 'posts', filters);
  const slugs = filters.slug?.map(slugify);
  applyFilters(listing.among('slug', slugs), call, filters);
  if (!call.isSignedIn) hideFromVisitor(listing, type);

  const counted = `SELECT total(count) FROM post_counts WHERE type = ? AND status IN (${placeholders(statuses)})`;
  const [total] =
    listing.conditionCount === 0 ? call.db.numbers(counted, type.slug, ...statuses) : [];
  return listing
    .where('type = ?', type.slug)
    .among('status', statuses)
    .orderBy(filters.orderby, filters.order, slugs)
    .reply((post) => show(call, post, filters.context), {
      total,
      pastEnd: 'rest_post_invalid_page_number',
    });
}

function statusesOf({ isSignedIn }: Call, type: PostType, asked: string[] = []): string[] {
  const usual = type === MEDIA ? 'inherit' : 'publish';
  if (!isSignedIn && asked.some((status) => status !== usual)) {
    const refusal = new InvalidArg('rest_forbidden_status', 'Status is forbidden.', {
      status: 401,
    });
    throw invalidArgs([['status', refusal]]);
  }
  if (asked.length === 0) return [usual];
  return asked.flatMap((status) => (status === 'any' ? [...LIVE_STATUSES, usual] : [status]));
}

function assertCanOrder({ orderby, search, include = [] }: Filters): void {
  if (orderby === 'relevance' && !search) {
    throw new RestError(
      400,
      'rest_no_search_term_defined',
      'You need to define a search term to order by relevance.',
    );
  }
  if (orderby === 'include' && include.length === 0) {
    throw new RestError(
      400,
      'rest_orderby_include_missing_include',
      'You need to define an include parameter to order by include.',
    );
  }
}

function hideFromVisitor(listing: Listing<Post>, type: PostType): void {
  if (type === BLOCK) listing.where('false');
  if (type === MEDIA)
    listing.where("parent = 0 OR parent IN (SELECT id FROM posts WHERE status = 'publish')");
}

function applyFilters(listing: Listing<Post>, call: Call, filters: Filters): void {
  const { timezone } = call.settings;
  const { sticky, media_type: mediaType } = filters;
  listing
    .among('author', filters.author)
    .notAmong('author', filters.author_exclude)
    .among('parent', filters.parent)
    .notAmong('parent', filters.parent_exclude)
    .where('date > ?', toUtc(filters.after, timezone))
    .where('date < ?', toUtc(filters.before, timezone))
    .where('modified > ?', toUtc(filters.modified_after, timezone))
    .where('modified < ?', toUtc(filters.modified_before, timezone))
    .where('menu_order = ?', filters.menu_order)
    .where('sticky = ?', sticky === undefined ? undefined : Number(sticky))
    .where(
      'id IN (SELECT id FROM uploads WHERE mime_type LIKE ?)',
      filters.mime_type ?? (mediaType && `${mediaType}/%`),
    );
  applySearch(listing, call, filters.search);

  // The ids are checked integers, so they can stand in the SQL itself.
  const having = (test: string, terms: number[] = []): string[] =>
    terms.length > 0
      ? [`id ${test} (SELECT post FROM post_terms WHERE term IN (${terms.join()}))`]
      : [];
  const byTerms = TAXONOMIES.flatMap(({ base }) => [
    ...having('IN', filters[base]),
    ...having('NOT IN', filters[`${base}_exclude`]),
  ]);
  if (byTerms.length > 0) listing.where(byTerms.join(` ${filters.tax_relation ?? 'AND'} `));
}

/** Every word or quoted phrase must be there, and none that starts with a minus. */
export function applySearch(listing: Listing<Post>, { isSignedIn }: Call, search = ''): void {
  for (const [, minus, phrase, word] of search.matchAll(/(-?)(?:"([^"]+)"|([^\s",+]+))/g)) {
    listing.containing(['title', 'excerpt', 'content'], phrase ?? word, minus === '');
  }
  if (search && !isSignedIn) listing.where("password = ''");
}
