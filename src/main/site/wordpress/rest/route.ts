import { RestError } from '../../rest-error';
import type { Given, SiteRequest } from '../../site-request';
import type { SiteDatabase } from '../database';
import type { Settings } from '../settings';
import { oneOf, orElse, readArgs, type Args, type Params } from './args';

export const NAMESPACE = 'wp/v2';
export const ID = '(?P<id>[\\d]+)';
export const EDIT = ['POST', 'PUT', 'PATCH'];

/** One request, and what is needed to answer it. */
export interface Call extends SiteRequest {
  db: SiteDatabase;
  settings: Settings;
  /** The site's address, which is the origin of whoever asks. */
  home: string;
  /** The values in a JSON or form body. */
  fields: Given;
  file?: { name: string; bytes: Buffer };
}

export interface Reply {
  body: unknown;
  status?: number;
  headers?: Record<string, string | number>;
}

export interface Endpoint {
  methods: string[];
  args: Args;
  answer(call: Call, given: Given): Reply;
}

/** By path under the namespace, in WordPress's notation. */
export type Routes = Record<string, Endpoint[]>;

export function on<Of extends Args>(
  methods: string | string[],
  args: Of,
  answer: (call: Call, params: Params<Of>) => Reply,
): Endpoint {
  return {
    methods: [methods].flat(),
    args,
    answer: (call, given) => answer(call, readArgs(args, given)),
  };
}

export type Context = 'view' | 'embed' | 'edit';
export const context = orElse(oneOf<Context>(['view', 'embed', 'edit']), 'view');

/** Each context has the fields of the one before it, and more. */
export function inContext(
  wanted: Context,
  fields: { embed: object; view?: () => object; edit?: () => object },
): object {
  return {
    ...fields.embed,
    ...(wanted !== 'embed' && fields.view?.()),
    ...(wanted === 'edit' && fields.edit?.()),
  };
}

export function restRoot({ home }: Call): string {
  return `${home}/wp-json`;
}

export function created(call: Call, id: number, body: object): Reply {
  return { status: 201, headers: { Location: `${restRoot(call)}${call.path}/${id}` }, body };
}

export function deleted(previous: object): Reply {
  return { body: { deleted: true, previous: { ...previous, _links: undefined } } };
}

export function assertForced(force: boolean | undefined, subject: string): void {
  if (force) return;
  const message = `${subject} not support trashing. Set 'force=true' to delete.`;
  throw new RestError(501, 'rest_trash_not_supported', message);
}

/** The one user is an administrator, so every refusal for want of rights is to a visitor. */
export function assertSignedIn(
  { isSignedIn }: Call,
  code = 'rest_forbidden',
  action = 'do that',
): void {
  if (!isSignedIn) throw new RestError(401, code, `Sorry, you are not allowed to ${action}.`);
}

export function assertMaySee(call: Call, wanted: Context, action: string): void {
  if (wanted === 'edit') assertSignedIn(call, 'rest_forbidden_context', action);
}
