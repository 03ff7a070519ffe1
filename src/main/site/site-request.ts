import { unescape } from 'node:querystring';
import { getQueryArgs } from '@wordpress/url';

export type Given = Record<string, unknown>;

/** A call to a WordPress site, whichever site answers it. */
export interface SiteRequest {
  /** After `_method` and its header have had their say. */
  method: string;
  /** Under the REST root, decoded, and with no slash at its end. */
  path: string;
  query: Given;
  headers: Headers;
  body: Buffer;
  /** WordPress takes a request with no nonce for a visitor's. */
  isSignedIn: boolean;
}

export async function readSiteRequest(request: Request, isSignedIn: boolean): Promise<SiteRequest> {
  const { headers } = request;
  const { pathname, search } = new URL(request.url);
  const { _method, ...query } = parseQuery(search);
  const override = typeof _method === 'string' ? _method : headers.get('X-HTTP-Method-Override');
  return {
    method: (override ?? request.method).toUpperCase(),
    path: unescape(pathname).replace(/(?<=.)\/+$/, ''),
    query,
    headers,
    body: Buffer.from(await request.arrayBuffer()),
    isSignedIn,
  };
}

/** Reads `a[]=1` and `a[b]=2` as PHP does. */
export function parseQuery(query: string): Given {
  return getQueryArgs(`/?${new URLSearchParams(query).toString()}`);
}

export function isRead(method: string): boolean {
  return ['GET', 'HEAD', 'OPTIONS'].includes(method);
}

/** A call that Oddshell itself makes, as the site's user. */
export function ownRequest(method: string, route: string, fields?: object): SiteRequest {
  const [path = '', query = ''] = route.split('?');
  return {
    method,
    path,
    query: parseQuery(query),
    headers: new Headers(fields && { 'Content-Type': 'application/json' }),
    body: Buffer.from(fields ? JSON.stringify(fields) : ''),
    isSignedIn: true,
  };
}
