// The routes with which scripts manage ODD's bundles.
import { Hono, type HonoRequest } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { isOfType, type BundleOf } from '../../../shared/bundle';
import { CodedError } from '../../../shared/errors';
import type { Placement } from '../../../shared/placement';
import { REST_PATH } from '../../../shared/site-paths';
import type { Candidate } from '../../formats/candidate';
import { tooLarge } from '../../formats/wp/archive';
import { inspectArchive } from '../../formats/wp/inspect';
import type { Library } from '../../library/library';
import { MAX_ARCHIVE_BYTES } from '../../formats/wp/limits';
import { errorResponse, noRoute, RestError } from '../../site/rest-error';
import { onlyScriptsWith } from './guard';
import type { Placements } from './placements';
import { appRow, uploadAnswer } from './shapes';

export const API_PATH = `${REST_PATH}/odd/v1`;

export function apiRoutes(library: Library, placements: Placements, token: string): Hono {
  const rowOf = (app: BundleOf<'app'>): object => appRow(app, placements.of(app));
  function appCalled(slug: string, missing: RestError): BundleOf<'app'> {
    const bundle = library.find(slug);
    if (isOfType(bundle, 'app')) return bundle;
    throw missing;
  }
  const noApp = (): RestError => new RestError(400, 'not_installed', 'No app has that slug.');

  const routes = new Hono()
    .post('/:kind{bundles|apps}/upload', async (c) => {
      const given = await parametersOf(c.req);
      const candidate = await inspectUpload(given.file);
      if (c.req.param('kind') === 'apps' && candidate.manifest.type !== 'app') {
        throw new RestError(
          400,
          'invalid_type',
          'This route takes only apps. Use /bundles/upload.',
        );
      }
      return c.json(
        uploadAnswer(await library.install(candidate, { replace: isYes(given.allow_update) })),
      );
    })
    .delete('/bundles/:slug', async (c) => {
      await library.remove(c.req.param('slug'));
      return c.json({ uninstalled: true });
    })
    .get('/apps', (c) => {
      const apps = library.bundles.filter((bundle) => isOfType(bundle, 'app'));
      apps.sort((a, b) => (a.manifest.name < b.manifest.name ? -1 : 1));
      return c.json({ apps: apps.map(rowOf) });
    })
    .get('/apps/:slug', (c) => {
      const app = appCalled(c.req.param('slug'), new RestError(404, 'not_found', noApp().message));
      // ODD's manifest always has an entry, though a container app has none.
      return c.json({ entry: '', ...app.manifest, ...rowOf(app) });
    })
    .delete('/apps/:slug', async (c) => {
      const slug = c.req.param('slug');
      // ODD counts an app that is not there as removed.
      if (isOfType(library.find(slug), 'app')) await library.remove(slug);
      return c.json({ uninstalled: true });
    })
    .post('/apps/:slug/toggle', async (c) => {
      const { enabled = null, surfaces = null } = await parametersOf(c.req);
      if (enabled === null && surfaces === null) {
        throw new RestError(400, 'missing_toggle_fields', 'Send "enabled", "surfaces" or both.');
      }
      const slug = c.req.param('slug');
      const app = appCalled(slug, noApp());
      if (surfaces !== null) await placements.change(app, placementIn(surfaces));
      const now =
        enabled === null ? app : await library.setAccess(slug, { enabled: isYes(enabled) });

      return c.json({ enabled: now.enabled, surfaces: placements.of(app) });
    });

  return new Hono({ strict: false })
    .use(onlyScriptsWith(token))
    .use(
      bodyLimit({ maxSize: MAX_ARCHIVE_BYTES, onError: () => answerError(tooLarge('The upload')) }),
    )
    .route(API_PATH, routes)
    .notFound(() => errorResponse(noRoute()))
    .onError(answerError);
}

/** WordPress takes a parameter from the query, a form or JSON alike. */
async function parametersOf(request: HonoRequest): Promise<Record<string, unknown>> {
  const isJson = request.header('Content-Type')?.includes('json');
  const body: unknown = await (isJson ? request.json() : request.parseBody()).catch(() => {
    throw new RestError(400, isJson ? 'rest_invalid_json' : 'no_file', 'The body cannot be read.');
  });
  return { ...request.query(), ...(body as object) };
}

async function inspectUpload(file: unknown): Promise<Candidate> {
  if (file instanceof File) return inspectArchive(Buffer.from(await file.arrayBuffer()), file.name);
  throw new RestError(400, 'no_file', 'Send the .wp as the multipart field "file".');
}

function isYes(value: unknown): boolean {
  return typeof value === 'string' ? !/^(false|0|)$/i.test(value) : Boolean(value);
}

function placementIn(surfaces: unknown): Partial<Placement> {
  if (typeof surfaces !== 'object' || surfaces === null) {
    throw new RestError(400, 'invalid_surfaces', 'Send "surfaces" as in {"desktop": true}.');
  }
  const known = Object.entries(surfaces).filter(([key]) => key === 'desktop' || key === 'taskbar');
  return Object.fromEntries(known.map(([key, value]) => [key, isYes(value)]));
}

/** Whatever is wrong with a bundle is a 400 in ODD. */
function answerError(thrown: Error): Response {
  if (!(thrown instanceof CodedError) || thrown.code === 'write_failed')
    return errorResponse(thrown);
  const code = thrown.code === 'unsupported_type' ? 'invalid_type' : thrown.code;
  return errorResponse(
    new RestError(400, code, thrown.message.replace('--force', 'allow_update=1')),
  );
}
