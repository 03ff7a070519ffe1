import { ask, asVisitor, list, make, read } from './case';

const guest = { author_name: 'A reader', author_email: 'guest@example.com' };
const on = (day: number) => ({ post: '#harbour', date: `2021-01-0${day}T09:00:00` });

export const COMMENT_CASES = [
  make('first', 'comments', { ...on(1), content: `It's "fine".` }),
  make('reply', 'comments', { ...on(2), content: 'I agree.', parent: '#first', ...guest }),
  make('held', 'comments', { ...on(3), content: 'Buy now', status: 'hold', ...guest }),
  ...[
    { content: 'No post' },
    { post: 9999, content: 'x' },
    { post: '#harbour' },
    { post: '#draft', content: 'x' },
    { post: '#private', content: 'x' },
    { post: '#harbour', content: 'x', author_name: 'No address' },
    { post: '#harbour', content: 'x', author: 999 },
  ].map((body) => ask('POST /wp/v2/comments', body)),
  ...read(
    'comments',
    'comments/#reply?context=edit',
    'comments/#first?context=embed',
    'comments/9999',
  ),
  ...list('comments', 'content,status', [
    'status=hold',
    'status=all',
    'post=#prose',
    'parent=0',
    'order=asc',
    'search=agree',
    'per_page=1&page=2',
    'author=1',
    'after=2021-01-01T12:00:00',
  ]),
  ...asVisitor(
    ...read(
      'comments?_fields=content',
      'comments/#held',
      'comments?status=hold',
      'comments?context=edit',
    ),
    ask('POST /wp/v2/comments', { post: '#harbour', content: 'x' }),
  ),
  ask('POST /wp/v2/comments/#held', { status: 'approved', content: 'Edited' }),
  ask('POST /wp/v2/comments/#held?_fields=status', { status: 'spam' }),
  ask('DELETE /wp/v2/comments/#held'),
  ask('DELETE /wp/v2/comments/#held?force=false'),
  ask('DELETE /wp/v2/comments/#held?force=true'),
];
