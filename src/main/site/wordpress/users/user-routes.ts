import { RestError } from '../../rest-error';
import { slugify } from '../formatting';
import type { Post } from '../posts/post';
import { deletePost } from '../posts/post-write';
import {
  email,
  flag,
  integer,
  oneOf,
  orElse,
  required,
  text,
  words,
  type Arg,
  type Params,
} from '../rest/args';
import { direction, LIST_ARGS, Listing } from '../rest/listing';
import {
  assertForced,
  assertMaySee,
  assertSignedIn,
  context,
  created,
  deleted,
  EDIT,
  on,
  type Call,
  type Reply,
  type Routes,
} from '../rest/route';
import { ROLES } from './roles';
import { addUser, ADMIN_ID, findUser, showUser, type User } from './user';

const HAS_PUBLISHED =
  "id IN (SELECT author FROM posts WHERE type IN ('post', 'page') AND status = 'publish')";

const FILTERS = {
  ...LIST_ARGS,
  order: orElse(direction, 'asc'),
  orderby: orElse(
    oneOf(['id', 'include', 'name', 'registered_date', 'slug', 'include_slugs', 'email', 'url']),
    'name',
  ),
  slug: words,
  roles: words,
};

const PROFILE = {
  username: text,
  email,
  name: text,
  first_name: text,
  last_name: text,
  nickname: text,
  slug: text,
  url: text,
  description: text,
  roles: words,
};
// Nobody signs in to this site, so a password is asked for and not kept.
const ACCOUNT = {
  ...PROFILE,
  username: required(text),
  email: required(email),
  password: required(text),
};

const id = required(text);
/** A user's id, or "false" to delete their posts. */
const reassign: Arg<number> = {
  schema: { ...integer.schema, required: true },
  read: (given, name) =>
    [false, 'false', ''].includes(given as string) ? 0 : (integer.read(given, name) ?? 0),
};

export const USER_ROUTES: Routes = {
  users: [on('GET', FILTERS, list), on('POST', ACCOUNT, create)],
  'users/(?P<id>[\\d]+|me)': [
    on('GET', { id, context }, (call, params) => {
      const user = getUser(call, params.id);
      assertMaySee(call, params.context, 'edit this user');
      if (!call.db.has(`users WHERE id = ? AND ${HAS_PUBLISHED}`, user.id)) {
        assertSignedIn(call, 'rest_user_cannot_view', 'list users');
      }
      return { body: showUser(call, user, params.context) };
    }),
    on(EDIT, { ...PROFILE, id }, (call, params) => update(call, getUser(call, params.id), params)),
    on('DELETE', { id, reassign, force: flag }, (call, params) => {
      const user = getUser(call, params.id);
      assertSignedIn(call, 'rest_user_cannot_delete', 'delete this user');
      assertForced(params.force, 'Users do');
      return remove(call, user, params.reassign);
    }),
  ],
};

function getUser({ db, isSignedIn }: Call, named: string | number): User {
  if (named === 'me' && !isSignedIn)
    throw new RestError(401, 'rest_not_logged_in', 'You are not currently logged in.');
  const user = findUser(db, named === 'me' ? ADMIN_ID : Number(named));
  if (user) return user;
  throw new RestError(404, 'rest_user_invalid_id', 'Invalid user ID.');
}

function list(call: Call, params: Params<typeof FILTERS>): Reply {
  assertMaySee(call, params.context, 'edit users');
  if (params.roles) assertSignedIn(call, 'rest_user_cannot_view', 'filter users by role');
  return new Listing<User>(call, 'users', params)
    .where(call.isSignedIn ? 'true' : HAS_PUBLISHED)
    .among('slug', params.slug)
    .among('role', params.roles)
    .containing(['username', 'email', 'name', 'slug'], params.search)
    .orderBy(params.orderby.replace('_date', ''), params.order, params.slug)
    .reply((user) => showUser(call, user, params.context));
}

function roleIn(roles: string[] = []): string | undefined {
  const unknown = roles.find((role) => !ROLES.includes(role));
  if (unknown === undefined) return roles[0];
  throw new RestError(400, 'rest_user_invalid_role', `The role ${unknown} does not exist.`);
}

function create(call: Call, account: Params<typeof ACCOUNT>): Reply {
  const { db } = call;
  assertSignedIn(call, 'rest_cannot_create_user', 'create new users');
  const role = roleIn(account.roles);
  if (slugify(account.username) === '') {
    throw new RestError(
      500,
      'empty_user_login',
      'Cannot create a user with an empty login name.',
      null,
    );
  }
  if (db.has('users WHERE username = ?', account.username)) {
    throw new RestError(500, 'existing_user_login', 'Sorry, that username already exists!', null);
  }
  if (db.has('users WHERE email = ?', account.email)) {
    throw new RestError(
      500,
      'existing_user_email',
      'Sorry, that email address is already used!',
      null,
    );
  }
  const user = getUser(call, addUser(db, { ...account, role }));
  return created(call, user.id, showUser(call, user, 'edit'));
}

function update(call: Call, user: User, profile: Params<typeof PROFILE>): Reply {
  const { db } = call;
  assertSignedIn(call, 'rest_cannot_edit', 'edit this user');
  const { username = user.username, roles, ...texts } = profile;
  const role = roleIn(roles) ?? user.role;
  const slug = slugify(texts.slug ?? '') || user.slug;
  const isTaken = (column: string, value = ''): boolean =>
    db.has(`users WHERE ${column} = ? AND id <> ?`, value, user.id);
  if (username !== user.username)
    throw new RestError(400, 'rest_user_invalid_argument', 'Username is not editable.');
  if (isTaken('email', texts.email))
    throw new RestError(400, 'rest_user_invalid_email', 'Invalid email address.');
  if (isTaken('slug', slug)) throw new RestError(400, 'rest_user_invalid_slug', 'Invalid slug.');
  if (user.id === ADMIN_ID && role !== user.role) {
    throw new RestError(
      403,
      'rest_user_invalid_role',
      'Sorry, you are not allowed to give users that role.',
    );
  }
  db.update('users', user.id, { ...texts, id: undefined, slug, role });
  return { body: showUser(call, getUser(call, user.id), 'edit') };
}

function remove(call: Call, user: User, heir: number): Reply {
  const { db } = call;
  if (heir === user.id || (heir !== 0 && !findUser(db, heir))) {
    throw new RestError(400, 'rest_user_invalid_reassign', 'Invalid user ID for reassignment.');
  }
  if (user.id === ADMIN_ID) {
    throw new RestError(
      403,
      'rest_user_cannot_delete',
      'Every app signs in as this user, so it cannot be deleted.',
    );
  }
  if (heir === 0) {
    for (const post of db.rows<Post>('SELECT * FROM posts WHERE author = ?', user.id))
      deletePost(db, post);
  }
  db.run('UPDATE posts SET author = ? WHERE author = ?', heir, user.id);
  db.run('UPDATE comments SET author = 0 WHERE author = ?', user.id);
  db.run('DELETE FROM users WHERE id = ?', user.id);
  return deleted(showUser(call, user, 'edit'));
}
