import { permalink, typeOf, type Post } from './posts/post';
import { applySearch } from './posts/post-list';
import { PAGE, POST, TAXONOMIES } from './posts/post-types';
import { renderTitle } from './posts/post-view';
import { listOf, oneOf, orElse, type Params } from './rest/args';
import { embeddable, links, type Links } from './rest/links';
import { LIST_ARGS, Listing } from './rest/listing';
import { on, type Call, type Reply, type Routes } from './rest/route';
import { taxonomyOf, termUrl, type Term } from './terms/term';

const PAST_END = { pastEnd: 'rest_search_invalid_page_number' };
const SUBTYPES = [POST, PAGE, ...TAXONOMIES].map(({ slug }) => slug);

const ARGS = {
  ...LIST_ARGS,
  type: orElse(oneOf(['post', 'term', 'post-format']), 'post'),
  subtype: orElse(listOf(oneOf([...SUBTYPES, 'any'])), ['any']),
};

export const SEARCH_ROUTES: Routes = {
  search: [
    on('GET', ARGS, (call, params) => {
      const subtypes = params.subtype.includes('any') ? SUBTYPES : params.subtype;
      return (params.type === 'post' ? findPosts : findTerms)(call, params, subtypes);
    }),
  ],
};

function findPosts(call: Call, params: Params<typeof ARGS>, types: string[]): Reply {
  const listing = new Listing<Post>(call, 'posts', params);
  applySearch(listing, call, params.search);
  const show = (post: Post): object => ({
    id: post.id,
    title: renderTitle(post),
    url: call.home + permalink(call.db, post),
    type: 'post',
    subtype: post.type,
    _links: resultLinks(call, `${typeOf(post).base}/${post.id}`, `types/${post.type}`),
  });
  return listing
    .among('type', types.length > 0 ? types : SUBTYPES)
    .where("status = 'publish'")
    .orderBy(params.search ? 'relevance' : 'date', 'desc')
    .reply(show, PAST_END);
}

/** Formats are not terms here, so a search among them finds none. */
function findTerms(call: Call, params: Params<typeof ARGS>, taxonomies: string[]): Reply {
  const show = (term: Term): object => ({
    id: term.id,
    title: term.name,
    url: termUrl(call, term),
    type: term.taxonomy,
    _links: resultLinks(call, `${taxonomyOf(term).base}/${term.id}`, `taxonomies/${term.taxonomy}`),
  });
  return new Listing<Term>(call, 'terms', params)
    .among('taxonomy', params.type === 'term' ? taxonomies : ['post_format'])
    .containing(['name', 'slug'], params.search)
    .orderBy('name', 'asc')
    .reply(show, PAST_END);
}

function resultLinks(call: Call, self: string, about: string): Links {
  return links(call, { self: embeddable(self), about, collection: 'search' });
}
