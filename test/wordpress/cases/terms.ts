import { ask, asVisitor, list, make, read } from './case';

export const TERM_CASES = [
  ...read('categories', 'tags'),
  make('news', 'categories', { name: 'News & Views', description: 'What is new.' }),
  make('local', 'categories', { name: 'Local', parent: '#news' }),
  make('red', 'tags', { name: 'Red' }),
  make('blue', 'tags', { name: 'Blue', slug: 'Deep Blue' }),
  ask('POST /wp/v2/tags', { name: 'red' }),
  ask('POST /wp/v2/tags', { name: 'Crimson', slug: 'red' }),
  ask('POST /wp/v2/tags', {}),
  ask('POST /wp/v2/tags', { name: ' ' }),
  ask('POST /wp/v2/categories', { name: 'local', parent: '#news' }),
  ask('POST /wp/v2/categories', { name: 'Lost', parent: 999 }),
  ask('PUT /wp/v2/tags/#red', { description: 'Warm.' }),
  ask('PUT /wp/v2/tags/#red', { slug: 'deep-blue' }),
  ...read('categories/#local?_embed', 'tags/#red?context=embed', 'tags/#news', 'categories/999'),
  ...list('categories', 'name', [
    'parent=0',
    'parent=#news',
    'search=loc',
    'order=desc',
    'per_page=2&page=2',
    'page=9',
  ]),
  ...list('tags', 'name', ['slug=red,deep-blue', 'include=#red,#blue&orderby=include']),
  ...asVisitor(
    ask('POST /wp/v2/tags', { name: 'Green' }),
    ask('DELETE /wp/v2/tags/#red'),
    ...read('tags?context=edit'),
  ),
];

export const TERM_REMOVAL_CASES = [
  ask('DELETE /wp/v2/tags/#red'),
  ask('DELETE /wp/v2/tags/#red?force=true'),
  ask('DELETE /wp/v2/categories/#news?force=true'),
  ask('DELETE /wp/v2/categories/1?force=true'),
  ...list('categories', 'name,parent,count', ['orderby=slug']),
];
