import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Problem } from '../../shared/activity';
import { isFileApp, isOfType, type Bundle, type BundleOf, type FileApp } from '../../shared/bundle';
import { PACKAGE_FOLDER } from '../../shared/imported';
import { WARE_FILES_PATH } from '../../shared/site-paths';
import { APP_PATH } from '../../shared/urls';
import type { Library } from '../library/library';
import { prepareAppHtml, type PagePlace } from './app-html';
import type { DevServer } from './dev-server';
import { isPageRequest, mediaTypeOf, sendFile } from './files';
import { lendReact } from './lend-react';
import { HttpError } from './respond';
import { sendWallpaperFile } from './wallpaper-files';

/** Serves a bundle's own files. */
export class BundleFileServer {
  constructor(
    private readonly library: Library,
    private readonly devServers: ReadonlyMap<string, DevServer>,
    private readonly report: (problem: Problem) => void,
  ) {}

  async send(request: Request, bundle: Bundle, asked: string): Promise<Response> {
    const server = this.devServers.get(bundle.host);
    if (!server || !isFileApp(bundle)) return this.sendInstalled(request, bundle, asked);
    const answer = await server.forward(request, bundle, asked);
    if (answer.status === 404) this.#missing(bundle, asked);
    if (!answer.ok || !answer.headers.get('Content-Type')?.startsWith('text/html')) return answer;
    return appPage(Buffer.from(await answer.arrayBuffer()), undefined, server.socketRedirect);
  }

  async sendInstalled(request: Request, bundle: Bundle, asked: string): Promise<Response> {
    if (isOfType(bundle, 'scene') && bundle.manifest.imported)
      return this.#sendImported(request, bundle, asked);
    const isApp = isFileApp(bundle);
    for (const name of isApp ? appFileNames(bundle, asked, isPageRequest(request)) : [asked]) {
      const file = this.library.pathOf(bundle, name);
      if (file === undefined) continue;
      if (!isApp || mediaTypeOf(name) !== 'text/html') return sendFile(request, file, name);
      const place = placed(request, bundle, asked, name);
      if (place instanceof Response) return place;
      const { borrowedReact } = bundle.manifest;
      return appPage(await readFile(file), place, '', borrowedReact && lendReact(borrowedReact));
    }
    this.#missing(bundle, asked);
  }

  /** A page may ask from its package's top, or from the root of its origin, which a build takes for its own folder. */
  #sendImported(request: Request, bundle: BundleOf<'scene'>, asked: string): Promise<Response> {
    const name = asked.startsWith(`${PACKAGE_FOLDER}/`)
      ? asked.slice(PACKAGE_FOLDER.length + 1)
      : asked;
    const pageFolder = path.posix.dirname(bundle.manifest.entry);
    const file =
      this.library.pathOf(bundle, `${PACKAGE_FOLDER}/${name}`) ??
      (name === asked ? this.library.pathOf(bundle, `${pageFolder}/${name}`) : undefined);
    return file ? sendWallpaperFile(request, bundle, file, name) : this.#missing(bundle, name);
  }

  #missing(bundle: Bundle, asked: string): never {
    const message = `It asks for "${asked}", which is not in the bundle.`;
    this.report({ slug: bundle.manifest.slug, code: 'missing_file', message });
    throw new HttpError(404, message);
  }
}

export function appPage(...page: Parameters<typeof prepareAppHtml>): Response {
  const headers = { 'Content-Type': 'text/html; charset=utf-8' };
  return new Response(prepareAppHtml(...page), { headers });
}

function warePage({ manifest: { bazaar, slug } }: FileApp): PagePlace | undefined {
  return bazaar ? { base: `${WARE_FILES_PATH}/${slug}/`, shared: bazaar.shared } : undefined;
}

/** The entry is served at the app's root wherever it lies, so its neighbours must be too. */
function appFileNames({ manifest: { entry } }: FileApp, asked: string, isPage: boolean): string[] {
  if (asked === '') return [entry];
  const bare = asked.replace(/\/$/, '');
  // As on a static host: "about" finds about.html, and a route of the app's own finds the app.
  const isRoute = isPage && !/\.\w{1,5}$/.test(asked);
  const names = [
    asked.endsWith('/') ? `${asked}index.html` : asked,
    ...(isRoute ? [`${bare}.html`, `${bare}/index.html`] : []),
  ];
  const nearEntry = (name: string): string[] => [
    path.posix.join(path.posix.dirname(entry), name),
    name,
  ];
  return [...names.flatMap(nearEntry), ...(isRoute ? [entry] : [])];
}

/**
 * A page's relative links must mean what they mean beside its own file. A folder's page is asked for
 * again with its slash, and the entry is told where it lies when it stands in for a deeper route.
 */
function placed(
  request: Request,
  app: FileApp,
  asked: string,
  name: string,
): Response | PagePlace | undefined {
  const url = new URL(request.url);
  if (!asked.endsWith('/') && `/${name}`.endsWith(`/${asked}/index.html`)) {
    return new Response(null, {
      status: 307,
      headers: { Location: `${url.pathname}/${url.search}` },
    });
  }
  const isStandIn = name === app.manifest.entry && asked.includes('/') && !name.endsWith(asked);
  return (
    warePage(app) ??
    (isStandIn ? { base: `${APP_PATH}/${app.manifest.slug}/`, shared: [] } : undefined)
  );
}
