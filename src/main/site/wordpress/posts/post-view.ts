import { bothZones } from '../dates';
import { hasBlocks, renderContent, renderExcerpt, slugify, texturize } from '../formatting';
import { embeddable, links, type Links } from '../rest/links';
import { inContext, type Call, type Context } from '../rest/route';
import { folderOf, freePostSlug, permalink, termIds, typeOf, type Post } from './post';
import { BLOCK, MEDIA, TAXONOMIES } from './post-types';

/** A text as a reply gives it: only an editor gets `raw`. */
export function textField(wanted: Context, raw: string, rendered: string): object {
  return wanted === 'edit' ? { raw, rendered } : { rendered };
}

export function renderTitle({ status, title }: Post): string {
  return texturize(status === 'private' ? `Private: ${title}` : title).trim();
}

/** What posts of every type, and their revisions, have in common. */
export function recordFields(call: Call, post: Post, wanted: Context): object {
  const { timezone } = call.settings;
  const { date, date_gmt } = bothZones('date', post.date, timezone);
  const guid = call.home + post.guid;
  return inContext(wanted, {
    embed: {
      id: post.id,
      date,
      slug: post.slug,
      title: textField(wanted, post.title, renderTitle(post)),
    },
    view: () => ({
      date_gmt,
      ...bothZones('modified', post.modified, timezone),
      guid: textField(wanted, guid, guid),
    }),
  });
}

/** `isUnlocked` shows the content of a post that has a password. */
export function showPost(call: Call, post: Post, wanted: Context, isUnlocked = false): object {
  const type = typeOf(post);
  return {
    ...recordFields(call, post, wanted),
    ...inContext(wanted, {
      embed: { type: post.type, link: call.home + permalink(call.db, post) },
      view: () => ({ status: post.status, template: '' }),
      edit: () => (type === MEDIA ? {} : { password: post.password }),
    }),
    ...(type === BLOCK ? blockFields(post, wanted) : publicFields(call, post, wanted)),
    ...(type.isDocument && documentFields(call, post, wanted, isUnlocked)),
    _links: postLinks(call, post, wanted),
  };
}

function contentFacts({ password, content }: Post, wanted: Context): object {
  const blockVersion = wanted === 'edit' && { block_version: Number(hasBlocks(content)) };
  return { protected: password !== '', ...blockVersion };
}

/** A pattern is never rendered, and gives its `raw` in every context. */
function blockFields(post: Post, wanted: Context): object {
  return inContext(wanted, {
    embed: { title: { raw: post.title } },
    view: () => ({ content: { raw: post.content, ...contentFacts(post, wanted) } }),
  });
}

function publicFields(call: Call, post: Post, wanted: Context): object {
  const { author, comment_status, ping_status } = post;
  return inContext(wanted, {
    embed: { author },
    view: () => ({ comment_status, ping_status, meta: [] }),
    edit: () => ({
      permalink_template: call.home + permalinkTemplate(call, post),
      generated_slug: decodeURIComponent(
        freePostSlug(call.db, post, slugify(post.title) || String(post.id)),
      ),
    }),
  });
}

function permalinkTemplate({ db }: Call, post: Post): string {
  const type = typeOf(post);
  if (post.status === 'trash') return permalink(db, post);
  if (type === MEDIA && post.parent === 0) return `/?attachment_id=${post.id}`;
  return `${folderOf(db, post)}/%${type.hierarchical ? 'page' : 'post'}name%/`;
}

function documentFields({ db }: Call, post: Post, wanted: Context, isUnlocked: boolean): object {
  const { isArticle } = typeOf(post);
  const { id, password, featured_media, format, parent, menu_order } = post;
  const isShown = password === '' || isUnlocked || wanted === 'edit';
  const content = isShown ? renderContent(post.content) : '';
  const excerpt = isShown ? renderExcerpt(post.excerpt, content) : '';
  const terms = (): object =>
    Object.fromEntries(TAXONOMIES.map(({ base, slug }) => [base, termIds(db, id, slug)]));
  return inContext(wanted, {
    embed: {
      featured_media,
      excerpt: { ...textField(wanted, post.excerpt, excerpt), protected: password !== '' },
    },
    view: () => ({
      content: { ...textField(wanted, post.content, content), ...contentFacts(post, wanted) },
      ...(isArticle ? { sticky: post.sticky === 1, format, ...terms() } : { parent, menu_order }),
    }),
  });
}

function postLinks(call: Call, post: Post, wanted: Context): Links {
  const type = typeOf(post);
  const { id, author, parent, featured_media } = post;
  const self = `${type.base}/${id}`;
  const revisions = call.db.numbers(
    "SELECT id FROM posts WHERE parent = ? AND type = 'revision' ORDER BY id DESC",
    id,
  );
  const [latest] = revisions;
  const actions = wanted === 'edit' ? actionsOn(post) : [];
  return links(call, {
    self,
    collection: type.base,
    about: `types/${type.slug}`,
    author: type !== BLOCK && embeddable(`users/${author}`),
    replies: type !== BLOCK && embeddable(`comments?post=${id}`),
    'version-history': type !== MEDIA && { count: revisions.length, href: `${self}/revisions` },
    'predecessor-version': latest !== undefined && {
      id: latest,
      href: `${self}/revisions/${latest}`,
    },
    up: type.hierarchical === true && parent > 0 && embeddable(`${type.base}/${parent}`),
    'wp:featuredmedia': featured_media > 0 && embeddable(`media/${featured_media}`),
    'wp:attachment': type !== MEDIA && `media?parent=${id}`,
    'wp:term':
      type.isArticle === true &&
      TAXONOMIES.map(({ base, slug }) => embeddable(`${base}?post=${id}`, { taxonomy: slug })),
    ...Object.fromEntries(actions.map((action) => [`wp:action-${action}`, self])),
  });
}

function actionsOn(post: Post): string[] {
  const type = typeOf(post);
  const onTerms = TAXONOMIES.flatMap(({ base }) => [`create-${base}`, `assign-${base}`]);
  return [
    'unfiltered-html',
    ...(type === MEDIA ? [] : ['publish']),
    ...(type === BLOCK ? [] : ['assign-author']),
    ...(type.isArticle ? ['sticky', ...onTerms] : []),
  ];
}
