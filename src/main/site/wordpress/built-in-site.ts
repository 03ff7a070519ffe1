import { RestError } from '../rest-error';
import { ownRequest, type Given, type SiteRequest } from '../site-request';
import { COMMENT_ROUTES } from './comments/comment-routes';
import { SiteDatabase } from './database';
import { KIND_ROUTES } from './kind-routes';
import { MEDIA_ROUTES } from './posts/media-routes';
import { findPost } from './posts/post';
import { postRoutes } from './posts/post-routes';
import { BLOCK, CATEGORY, PAGE, POST, TAG } from './posts/post-types';
import { publishDuePosts } from './posts/post-write';
import { revisionRoutes } from './posts/revision-routes';
import { uploadResponse } from './posts/uploads';
import { readBody } from './rest/body';
import { NAMESPACE, type Call, type Routes } from './rest/route';
import { errorReply, Router } from './rest/router';
import { shape, toResponse } from './rest/shaping';
import { SEARCH_ROUTES } from './search-routes';
import { readSettings, SETTINGS_ROUTES } from './settings';
import { addTerm } from './terms/term';
import { termRoutes } from './terms/term-routes';
import { addUser } from './users/user';
import { USER_ROUTES } from './users/user-routes';

const ROUTES = [
  ...[POST, PAGE, BLOCK].flatMap((type) => [postRoutes(type), revisionRoutes(type)]),
  MEDIA_ROUTES,
  termRoutes(CATEGORY),
  termRoutes(TAG),
  COMMENT_ROUTES,
  USER_ROUTES,
  SEARCH_ROUTES,
  KIND_ROUTES,
  SETTINGS_ROUTES,
].reduce<Routes>((all, routes) => ({ ...all, ...routes }), {});

/** Writes to a route under `wp/v2`, and gives the id in its reply. */
export type Write = (route: string, fields: Given, file?: Call['file']) => number;

/** What a new site starts with, beyond its administrator and its first category. */
export type Content = (write: Write, db: SiteDatabase) => void;

/** WordPress's REST API, over SQLite. */
export class BuiltInSite {
  readonly #db: SiteDatabase;
  readonly #router = new Router(ROUTES);

  constructor(
    home: string,
    private readonly content: Content,
  ) {
    this.#db = new SiteDatabase(home);
    if (!this.#db.has('users')) this.reset();
  }

  /** `address` is what the site's URLs start with, for this caller. */
  async answer(request: SiteRequest, address: string): Promise<Response> {
    try {
      const call = this.#call({ ...request, ...(await readBody(request)) }, address);
      publishDuePosts(this.#db);
      return toResponse(shape(this.#router.dispatch(call), call, this.#router), request.query);
    } catch (thrown) {
      return toResponse(errorReply(thrown), request.query);
    }
  }

  upload(file: string): Response | undefined {
    return uploadResponse(this.#db, file);
  }

  routeOfPost(id: number): string {
    const type = [POST, PAGE, BLOCK].find(({ slug }) => slug === findPost(this.#db, id)?.type);
    if (type) return `${type.base}/${id}`;
    throw new RestError(404, 'rest_post_invalid_id', `The site has no post ${id} to edit.`);
  }

  reset(): void {
    const db = this.#db;
    db.transaction(() => {
      db.empty();
      addUser(db, { username: 'admin', email: readSettings(db).email, role: 'administrator' });
      addTerm(db, CATEGORY, { name: 'Uncategorized' });
      this.content(this.#write, db);
    });
  }

  close(): void {
    this.#db.close();
  }

  #write: Write = (route, fields, file) => {
    const request = ownRequest('POST', `/${NAMESPACE}/${route}`);
    const { body } = this.#router.dispatch(this.#call({ ...request, fields, file }, ''));
    return (body as { id: number }).id;
  };

  #call(request: Omit<Call, 'db' | 'settings' | 'home'>, home: string): Call {
    return { ...request, home, db: this.#db, settings: readSettings(this.#db) };
  }
}
