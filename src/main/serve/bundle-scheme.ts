import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Problem } from '../../shared/activity';
import { isFileApp, isOfType, type Bundle } from '../../shared/bundle';
import { isContainerApp, kindOf } from '../../shared/container';
import { DRAWN_PICTURE, importedOf } from '../../shared/imported';
import { PDF_VIEWER_FOLDER } from '../../shared/pdf';
import { claimSchema, SHARES_PATH } from '../../shared/scene-shares';
import { installedFolderPath, WARE_FILES_PATH, WARE_PAGE_PATH } from '../../shared/site-paths';
import { slideCallSchema, SLIDES_FOLDER } from '../../shared/slides';
import { STORAGE_PAGE } from '../../shared/storage-page';
import {
  APP_PATH,
  APP_RUNTIME_PATH,
  bundleHostOf,
  DECODED_QUERY,
  DIALOG_PATH,
  FEEDS_PATH,
  FILES_PATH,
  HOST_PAGES,
  HOST_PATH,
  PICKED_PATH,
  runningHost,
  SETTINGS_PATH,
  SLIDES_PATH,
  STAGE_HOST,
  WIDGET_STORAGE_PATH,
} from '../../shared/urls';
import type { Library } from '../library/library';
import type { BuiltFolders } from '../system/folders';
import type { RestApi } from '../site/rest-api';
import { restRouteOf } from '../site/rest-route';
import type { StoredValues } from '../bundle-data/stored-values';
import type { SceneShares } from '../bundle-data/scene-shares';
import { appPage, BundleFileServer } from './bundle-files';
import { answerDecoded } from './decoded-pictures';
import type { DevServer } from './dev-server';
import { decodePath, mediaTypeOf, sendFile } from './files';
import { answerCall, answerDialog, answerStorage, type ShowDialog } from './host-routes';
import { viewerInPlaceOfPdf } from './pdf-files';
import { bundlePolicy } from './policy';
import { RequestLimits } from './request-limits';
import { HttpError, respond, type Handler } from './respond';
import { answerSettings, sendDrawnPicture, sendPicked, type ImportServices } from './scene-routes';
import { StageFiles } from './stage-files';

export interface BundleServices {
  library: Library;
  folders: BuiltFolders;
  values: StoredValues;
  shares: SceneShares;
  devServers: ReadonlyMap<string, DevServer>;
  restApi: RestApi;
  imports: ImportServices;
  showDialog: ShowDialog;
  report: (problem: Problem) => void;
}

/** An app's own session, which only that app's requests reach. */
export interface OwnSession {
  host: string;
  /** Routes of its host page that need the session, by path. */
  routes: Record<string, Handler | undefined>;
  /** The CSP stops an offline app there, in a way that does not tell its page where it was going. */
  onRedirect: (url: string) => void;
}

/**
 * Answers `odd-bundle:`, and in an app's own session `http:` too. The host name alone says whose
 * files and data a request can reach.
 */
export function bundleScheme(services: BundleServices, own?: OwnSession): Handler {
  const { library, folders, devServers } = services;
  const files = new BundleFileServer(library, devServers, services.report);
  const stageFiles = new StageFiles(library);
  const limits = new RequestLimits();

  async function route(request: Request, url: URL, owner: Bundle | undefined): Promise<Response> {
    // A page may have put "file:///" before such an address, which leaves it no plain path.
    if (owner?.enabled && url.pathname.startsWith(`${PICKED_PATH}/`))
      return sendPicked(request, owner, services.values);
    const under = (prefix: string): string | undefined =>
      `${url.pathname}/`.startsWith(`${prefix}/`)
        ? decodePath(url.pathname.slice(prefix.length + 1))
        : undefined;

    const host = bundleHostOf(url.href) ?? '';
    const byRevision = under(FILES_PATH);
    if (byRevision !== undefined) return sendByRevision(request, host, byRevision);
    if (owner) assertEnabled(owner);
    else if (host !== STAGE_HOST) throw new HttpError(404, 'No such bundle is installed.');

    if (owner && url.pathname === DIALOG_PATH) {
      return answerDialog(request, owner, services.showDialog);
    }
    if (owner && url.pathname === WIDGET_STORAGE_PATH) {
      return answerStorage(request, owner, services.values);
    }
    if (url.pathname === SETTINGS_PATH)
      return answerSettings(request, (revision) => runningAt(host, revision), services.values);
    if (owner && url.pathname === FEEDS_PATH)
      return Response.json(await services.imports.feedsFor(owner));
    if (owner && url.pathname === SLIDES_PATH)
      return answerCall(request, slideCallSchema, (call) =>
        services.imports.slides.answer(owner, call),
      );
    if (host === STAGE_HOST && url.pathname === SHARES_PATH)
      return answerCall(request, claimSchema, (claim) => services.shares.claim(claim));
    const ownRoute = own?.routes[url.pathname];
    if (ownRoute) return ownRoute(request);
    const hostFile = under(HOST_PATH);
    if (hostFile !== undefined) return sendHostFile(request, owner, hostFile);
    const runtimeFile = under(APP_RUNTIME_PATH);
    if (runtimeFile) return sendFile(request, path.join(folders.appRuntime, runtimeFile));
    const onStage = owner ? undefined : stageFiles.find(under('') ?? '');
    if (onStage) return files.sendInstalled(request, onStage.scene, onStage.name);
    if (!owner || isContainerApp(owner)) throw new HttpError(404, 'There is no such file.');

    const { slug } = owner.manifest;
    const wareFile = under(`${WARE_PAGE_PATH}/${slug}`) ?? under(`${WARE_FILES_PATH}/${slug}`);
    if (wareFile !== undefined) return files.send(request, owner, wareFile);
    const ownFile = under(installedFolderPath(owner.manifest));
    if (ownFile !== undefined) return files.send(request, owner, ownFile);
    const restRoute = restRouteOf(url);
    if (restRoute) return services.restApi(restRoute, request, owner);
    const appFile = under(`${APP_PATH}/${slug}`);
    if (appFile !== undefined) return files.send(request, owner, appFile);
    if (under(APP_PATH) !== undefined) throw new HttpError(404, 'That is another app.');
    // A default Vite build asks for its assets at the root.
    return files.send(request, owner, under('') ?? '');
  }

  const runningAt = (host: string, revision: string): Bundle | undefined =>
    library.bundles.find((known) => known.revision === revision && runningHost(known) === host);

  async function sendByRevision(request: Request, host: string, asked: string): Promise<Response> {
    const [revision = '', ...segments] = asked.split('/');
    const name = segments.join('/');
    const bundle = runningAt(host, revision);
    if (!bundle) throw new HttpError(404, 'There is no such file.');
    if (name === DRAWN_PICTURE && isOfType(bundle, 'scene') && bundle.manifest.imported)
      return sendDrawnPicture(bundle, services.imports);
    if (request.url.endsWith(DECODED_QUERY)) return answerDecoded(request, library, bundle, name);
    // The Shop still shows a disabled bundle's pictures.
    if (!mediaTypeOf(name).startsWith('image/')) assertEnabled(bundle);
    if (segments[0] === SLIDES_FOLDER && importedOf(bundle.manifest)?.kind === 'slideshow')
      return sendFile(request, await services.imports.slides.pathOf(bundle, name));
    stageFiles.noteAsked(bundle, name);
    return files.sendInstalled(request, bundle, name);
  }

  async function sendHostFile(
    request: Request,
    owner: Bundle | undefined,
    name: string,
  ): Promise<Response> {
    if (isFileApp(owner) && name === `${PDF_VIEWER_FOLDER}/index.html`)
      return appPage(await readFile(path.join(folders.pages, name)));
    const folder = name.split('/')[0];
    const ownPage = HOST_PAGES[owner ? kindOf(owner.manifest) : 'scene'];
    if (folder !== 'assets' && folder !== ownPage && name !== STORAGE_PAGE) {
      throw new HttpError(404, 'There is no such file.');
    }
    // A widget's relative paths start at our page. A <base> would send its "#" links elsewhere.
    const beside = name.slice(`${ownPage}/`.length);
    if (owner?.manifest.type === 'widget' && folder === ownPage && beside !== 'index.html') {
      return files.send(request, owner, beside);
    }
    return sendFile(request, path.join(folders.pages, name));
  }

  return (request) => {
    const url = new URL(request.url);
    const host = own?.host ?? url.host;
    const owner = library.atHost(host);
    const policy = bundlePolicy(owner, {
      devSocket: devServers.get(host)?.socketOrigin,
      ownScheme: own && url.protocol,
    });
    return respond(request, policy, async () => {
      if (bundleHostOf(url.href) !== host) return toHttps(url, own);
      const answer = await route(await limits.admit(request, host), url, owner);
      return isFileApp(owner) ? viewerInPlaceOfPdf(request, answer) : answer;
    });
  };
}

/** A page wrote "//host/file", which on the web means HTTPS. The gate judges the request that follows. */
function toHttps({ host, pathname, search }: URL, own: OwnSession | undefined): Response {
  const Location = `https://${host}${pathname}${search}`;
  own?.onRedirect(Location);
  const headers = { Location, 'Access-Control-Allow-Origin': '*' };
  return new Response(null, { status: 307, headers });
}

function assertEnabled({ enabled, manifest }: Bundle): void {
  if (!enabled) throw new HttpError(403, `${manifest.name} is disabled.`);
}
