import { ask, asVisitor, list, make, read } from './case';

const account = (username: string) => ({
  username,
  email: `${username}@example.com`,
  password: 'x',
});

export const USER_CASES = [
  ...read('users/me', 'users/me?context=edit', 'users/1?context=embed', 'users/999'),
  make('writer', 'users', { ...account('writer'), name: 'Staff Writer', roles: ['author'] }),
  make('editor', 'users', {
    ...account('editor'),
    first_name: 'Copy',
    last_name: 'Desk',
    roles: 'editor',
  }),
  make('reader', 'users', account('reader')),
  ask('POST /wp/v2/users', { username: 'half' }),
  ask('POST /wp/v2/users', { ...account('other'), username: 'writer' }),
  ask('POST /wp/v2/users', { ...account('writer'), username: 'other' }),
  ask('POST /wp/v2/users', { ...account('other'), email: 'nowhere' }),
  ask('POST /wp/v2/users', { ...account('other'), roles: ['wizard'] }),
  ask('POST /wp/v2/users/#reader', { description: 'Reads.', roles: ['contributor'] }),
  ask('POST /wp/v2/users/#reader', { username: 'renamed' }),
  ask('POST /wp/v2/users/me', { nickname: 'Boss' }),
  ...read('users'),
  ...list('users', 'slug', [
    'search=staff',
    'roles=author,editor',
    'slug=editor',
    'orderby=id&order=desc',
    'per_page=3&page=2',
    'exclude=1',
  ]),
  ...asVisitor(
    ...read('users/me', 'users', 'users?context=edit', 'users/#reader'),
    ask('POST /wp/v2/users', account('visitor')),
  ),
];

export const USER_REMOVAL_CASES = [
  ask('DELETE /wp/v2/users/#writer'),
  ask('DELETE /wp/v2/users/#writer?reassign=1'),
  ask('DELETE /wp/v2/users/#writer?reassign=999&force=true'),
  ask('DELETE /wp/v2/users/#writer?reassign=#editor&force=true'),
  ...list('posts', 'slug', ['author=#editor']),
];
