import { ask, asVisitor, read } from './case';

const JSON_TYPE = { headers: { 'Content-Type': 'application/json' } };
const FORM_TYPE = { headers: { 'Content-Type': 'application/x-www-form-urlencoded' } };

export const CONVENTION_CASES = [
  ask('GET /wp/v2/posts', undefined, { nonce: 'stale' }),
  ...asVisitor(...read('posts?_wpnonce=stale')),
  ask('GET /nothing/v1/here'),
  ask('PUT /wp/v2/posts'),
  ask('HEAD /wp/v2/posts?per_page=2'),
  ...read(
    'posts/abc',
    'posts/?_fields=slug',
    'POSTS?_fields=slug',
    'posts/#harbour?_embed',
    'posts/#prose?_embed=author,wp:term',
    'posts/#harbour?_fields=id,title.rendered,nothing',
    'posts/#harbour?_fields[]=slug&_fields[]=_links',
    'posts/#harbour?_fields=slug,_links,_embedded&_embed=author',
    'posts?per_page=2&page=2&_fields=slug&_envelope=1',
    'posts/9999?_envelope',
    'nothing?_envelope=1',
  ),
  ask('GET /?rest_route=/wp/v2/posts&slug=locked&_fields=slug'),
  ask('POST /wp/v2/posts?_method=GET&_fields=slug'),
  ask('POST /wp/v2/posts/#future?_fields=status', undefined, {
    headers: { 'X-HTTP-Method-Override': 'DELETE' },
  }),
  ask('POST /wp/v2/posts/#draft?_fields=title', 'title=From+a+form', FORM_TYPE),
  ask('POST /wp/v2/posts/#draft?title=From+the+query&_fields=title'),
  ask('POST /wp/v2/posts', '{"title":', JSON_TYPE),
  ...read(
    'search?search=harbour',
    'search?search=a&per_page=10&type=post&subtype=post,page&_fields=title',
    'search?search=&subtype=page',
    'search?search=locked&_embed',
    'search?type=term&search=blue',
    'search?type=other',
    'search?search=zzz',
  ),
];

export const SITE_CASES = [
  ...read(
    'types/post',
    'types/page?context=embed',
    'types/attachment',
    'types/wp_block',
    'types/nothing',
    'statuses',
    'statuses/future?context=edit',
    'statuses/nothing',
    'taxonomies/category',
    'taxonomies/post_tag',
    'settings',
  ),
  ...asVisitor(...read('settings', 'statuses', 'statuses/draft')),
  ask('POST /wp/v2/settings', {
    title: 'Renamed',
    posts_per_page: 5,
    timezone: 'Asia/Tokyo',
    default_comment_status: 'closed',
  }),
  ask('POST /wp/v2/settings', { posts_per_page: 'many' }),
  ask('POST /wp/v2/settings', { email: 'nowhere' }),
  ask('POST /wp/v2/posts', { title: 'In Tokyo', status: 'publish', date: '2020-09-01T08:00:00' }),
];

export const DIFFERENT_CASES = [
  ask('GET /?rest_route=/&_fields=name,url,namespaces', undefined, {
    differs: 'The index lists only `wp/v2`, and links to no theme',
  }),
  ask('GET /wp/v2/tags?offset=1', undefined, {
    differs: 'An offset does not move the `Link` header',
  }),
  ask('GET /wp/v2/types?context=embed', undefined, { differs: 'No menu or template types' }),
  ask('GET /wp/v2/types/post?context=edit', undefined, { differs: 'No labels or capabilities' }),
  ask('GET /wp/v2/posts/#harbour/autosaves', undefined, { differs: 'No autosaves' }),
  ask(
    'POST /wp/v2/posts?_fields=content',
    { content: '[caption width="9" caption="A"]B[/caption] :)' },
    { differs: 'Shortcodes and smilies are not rendered' },
  ),
];
