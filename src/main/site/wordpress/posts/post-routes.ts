import { RestError } from '../../rest-error';
import { flag, integer, required, text } from '../rest/args';
import {
  assertForced,
  assertMaySee,
  assertSignedIn,
  context,
  created,
  deleted,
  EDIT,
  ID,
  on,
  type Call,
  type Endpoint,
  type Routes,
} from '../rest/route';
import { getPost, isPublic, type Post } from './post';
import { listPosts, type ShowPost } from './post-list';
import { MEDIA, type PostType } from './post-types';
import { showPost } from './post-view';
import { createPost, deletePost, updatePost, writeArgs } from './post-write';

const id = required(integer);

export function postRoutes(type: PostType): Routes {
  return {
    [type.base]: [
      listPosts(type, showPost),
      on('POST', { ...writeArgs(type), id: integer }, (call, changes) => {
        if (changes.id)
          throw new RestError(400, 'rest_post_exists', 'Cannot create existing post.');
        assertMayCreate(call);
        const post = createPost(call, type, changes);
        return created(call, post.id, showPost(call, post, 'edit'));
      }),
    ],
    [`${type.base}/${ID}`]: [
      readPost(type, showPost),
      on(EDIT, { ...writeArgs(type), id }, (call, changes) => {
        const post = updatePost(call, postToEdit(call, changes.id, type), changes);
        return { body: showPost(call, post, 'edit') };
      }),
      removePost(type, showPost),
    ],
  };
}

export function assertMayCreate(call: Call): void {
  assertSignedIn(call, 'rest_cannot_create', 'create posts as this user');
}

export function postToEdit(call: Call, postId: number, type: PostType): Post {
  const post = getPost(call.db, postId, type);
  assertSignedIn(call, 'rest_cannot_edit', 'edit this post');
  return post;
}

export function readPost(type: PostType, show: ShowPost): Endpoint {
  return on('GET', { id, context, password: text }, (call, params) => {
    const post = getPost(call.db, params.id, type);
    assertMaySee(call, params.context, 'edit this post');
    if (params.password && params.password !== post.password) {
      throw new RestError(403, 'rest_post_incorrect_password', 'Incorrect post password.');
    }
    if (!isPublic(call.db, post)) assertSignedIn(call);
    return { body: show(call, post, params.context, Boolean(params.password)) };
  });
}

export function removePost(type: PostType, show: ShowPost): Endpoint {
  return on('DELETE', { id, force: flag }, (call, params) => {
    const post = getPost(call.db, params.id, type);
    assertSignedIn(call, 'rest_cannot_delete', 'delete this post');
    if (type === MEDIA) assertForced(params.force, 'The post does');
    if (params.force) {
      const previous = show(call, post, 'edit');
      deletePost(call.db, post);
      return deleted(previous);
    }
    if (post.status === 'trash') {
      throw new RestError(410, 'rest_already_trashed', 'The post has already been deleted.');
    }
    return { body: show(call, updatePost(call, post, { status: 'trash' }), 'edit') };
  });
}
