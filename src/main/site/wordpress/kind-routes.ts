// The routes that describe the site's post types, statuses and taxonomies.
import { STATUS_NAMES } from '../../../shared/post-statuses';
import { RestError } from '../rest-error';
import { POST, POST_TYPES, TAXONOMIES, type PostType, type Taxonomy } from './posts/post-types';
import { required, text } from './rest/args';
import { links } from './rest/links';
import {
  context,
  inContext,
  NAMESPACE,
  on,
  type Call,
  type Context,
  type Routes,
} from './rest/route';

interface Kinds<Kind> {
  path: string;
  singular: string;
  /** As an error names one. */
  noun: string;
  all: Kind[];
  isPublic?(kind: Kind): boolean;
  show(call: Call, kind: Kind, wanted: Context): object;
}

function kindRoutes<Kind extends { slug: string }>(kinds: Kinds<Kind>): Routes {
  const { path, singular, noun, all } = kinds;
  const maySee = (call: Call, kind: Kind): boolean =>
    call.isSignedIn || (kinds.isPublic?.(kind) ?? true);
  return {
    [path]: [
      on('GET', { context }, (call, params) => {
        const shown = all.filter((kind) => maySee(call, kind));
        return {
          body: Object.fromEntries(
            shown.map((kind) => [kind.slug, kinds.show(call, kind, params.context)]),
          ),
        };
      }),
    ],
    [`${path}/(?P<slug>[\\w-]+)`]: [
      on('GET', { context, slug: required(text) }, (call, params) => {
        const kind = all.find(({ slug }) => slug === params.slug);
        if (!kind) throw new RestError(404, `rest_${singular}_invalid`, `Invalid ${noun}.`);
        if (!maySee(call, kind))
          throw new RestError(401, `rest_cannot_read_${singular}`, `Cannot view ${noun}.`);
        return { body: kinds.show(call, kind, params.context) };
      }),
    ],
  };
}

function collectionFields(
  call: Call,
  path: string,
  { name, slug, base }: PostType | Taxonomy,
): object {
  return {
    name,
    slug,
    rest_base: base,
    rest_namespace: NAMESPACE,
    _links: links(call, { collection: path, 'wp:items': base }),
  };
}

function showType(call: Call, type: PostType, wanted: Context): object {
  return inContext(wanted, {
    embed: { ...collectionFields(call, 'types', type), icon: type.icon },
    view: () => ({
      description: '',
      hierarchical: type.hierarchical ?? false,
      has_archive: false,
      taxonomies: type.isArticle ? TAXONOMIES.map(({ slug }) => slug) : [],
    }),
  });
}

function showTaxonomy(call: Call, taxonomy: Taxonomy, wanted: Context): object {
  return inContext(wanted, {
    embed: collectionFields(call, 'taxonomies', taxonomy),
    view: () => ({ description: '', hierarchical: taxonomy.hierarchical, types: [POST.slug] }),
  });
}

function showStatus(
  call: Call,
  { slug, name }: { slug: string; name: string },
  wanted: Context,
): object {
  const isPublic = slug === 'publish';
  const _links = links(call, { archives: isPublic ? 'posts' : `posts?status=${slug}` });
  return inContext(wanted, {
    embed: { name, slug, _links },
    view: () => ({
      public: isPublic,
      queryable: isPublic,
      date_floating: slug === 'draft' || slug === 'pending',
    }),
    edit: () => ({
      private: slug === 'private',
      protected: ['future', 'draft', 'pending'].includes(slug),
      show_in_list: slug !== 'trash',
    }),
  });
}

export const KIND_ROUTES: Routes = {
  ...kindRoutes({
    path: 'types',
    singular: 'type',
    noun: 'post type',
    all: POST_TYPES,
    show: showType,
  }),
  ...kindRoutes({
    path: 'taxonomies',
    singular: 'taxonomy',
    noun: 'taxonomy',
    all: TAXONOMIES,
    show: showTaxonomy,
  }),
  ...kindRoutes({
    path: 'statuses',
    singular: 'status',
    noun: 'status',
    all: Object.entries(STATUS_NAMES).map(([slug, name]) => ({ slug, name })),
    isPublic: ({ slug }) => slug === 'publish',
    show: showStatus,
  }),
};
