export interface PostType {
  slug: string;
  name: string;
  base: string;
  icon: string | null;
  /** Has categories, tags and formats, and can be sticky. */
  isArticle?: true;
  hierarchical?: true;
  /** Has an excerpt and a featured image, and a page of its own that search finds. */
  isDocument?: true;
}

export const POST: PostType = {
  slug: 'post',
  name: 'Posts',
  base: 'posts',
  icon: 'dashicons-admin-post',
  isArticle: true,
  isDocument: true,
};
export const PAGE: PostType = {
  slug: 'page',
  name: 'Pages',
  base: 'pages',
  icon: 'dashicons-admin-page',
  hierarchical: true,
  isDocument: true,
};
export const MEDIA: PostType = {
  slug: 'attachment',
  name: 'Media',
  base: 'media',
  icon: 'dashicons-admin-media',
};
export const BLOCK: PostType = {
  slug: 'wp_block',
  name: 'Reusable blocks',
  base: 'blocks',
  icon: null,
};

export const POST_TYPES = [POST, PAGE, MEDIA, BLOCK];

export interface Taxonomy {
  slug: string;
  name: string;
  base: 'categories' | 'tags';
  /** The start of a term's address. */
  folder: string;
  hierarchical: boolean;
}

export const CATEGORY: Taxonomy = {
  slug: 'category',
  name: 'Categories',
  base: 'categories',
  folder: 'category',
  hierarchical: true,
};
export const TAG: Taxonomy = {
  slug: 'post_tag',
  name: 'Tags',
  base: 'tags',
  folder: 'tag',
  hierarchical: false,
};

export const TAXONOMIES = [CATEGORY, TAG];
