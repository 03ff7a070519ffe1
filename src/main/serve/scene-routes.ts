// What a scene's or a widget's host page asks for that is not among the bundle's files.
import { createHmac, randomBytes } from 'node:crypto';
import { readdir } from 'node:fs/promises';
import path from 'node:path';
import * as v from 'valibot';
import type { Bundle, BundleOf } from '../../shared/bundle';
import { isPicked, type PageSettings } from '../../shared/bundle-settings';
import { hasExtension } from '../../shared/file-names';
import type { PrivateFeeds } from '../../shared/imported';
import { BROWSER_MEDIA_EXTENSIONS } from '../../shared/media-formats';
import type { SlideAnswer, SlideCall } from '../../shared/slides';
import { decodeOrKeep, PICKED_PATH } from '../../shared/urls';
import { notInstalled } from '../library/refusals';
import { BundleConfig } from '../bundle-data/bundle-config';
import type { StoredValues } from '../bundle-data/stored-values';
import { sendFile } from './files';
import { answerCall } from './host-routes';
import { HttpError } from './respond';

const MOST_FILES_OF_A_FOLDER = 2000;
/** With a plain hash for an alias, a page could test its guesses at a file's path. */
const ALIAS_KEY = randomBytes(32);

export interface SlideService {
  answer(scene: Bundle, call: SlideCall): Promise<SlideAnswer>;
  /** Where a file that was in a recent answer lies. No other file of the folder has an address. */
  pathOf(scene: Bundle, file: string): Promise<string>;
}

/** What only a running desktop can give an imported wallpaper. */
export interface ImportServices {
  /** Its preview as a JPEG, which is drawn first if need be. */
  pictureOf(scene: BundleOf<'scene'>, signal: AbortSignal): Promise<Buffer>;
  feedsFor(bundle: Bundle): Promise<PrivateFeeds>;
  slides: SlideService;
}

/**
 * Electron never aborts a request's own signal, but it does cancel the body. So the headers go at
 * once, and a picture that cannot be drawn is a body that fails.
 */
export function sendDrawnPicture(scene: BundleOf<'scene'>, imports: ImportServices): Response {
  const waiting = new AbortController();
  const body = new ReadableStream({
    async start(stream): Promise<void> {
      stream.enqueue(await imports.pictureOf(scene, waiting.signal));
      stream.close();
    },
    cancel: () => waiting.abort(),
  });
  return new Response(body, { headers: { 'Content-Type': 'image/jpeg' } });
}

/** Scenes share a stage, so the page says which it means. `find` knows only those of its origin. */
export function answerSettings(
  request: Request,
  find: (revision: string) => Bundle | undefined,
  stored: StoredValues,
): Promise<Response> {
  return answerCall(request, v.object({ revision: v.string() }), async ({ revision }) => {
    const owner = find(revision) ?? notInstalled(revision);
    const config = new BundleConfig(stored, owner);
    const settings: PageSettings = { values: config.withDefaults(), folders: {} };
    for (const { key, isFolder, files } of await picksIn(config)) {
      const addresses = files.map((file) => `${PICKED_PATH}/${aliasOf(owner, file)}`);
      settings.values[key] = (isFolder && addresses.length > 0 ? PICKED_PATH : addresses[0]) ?? '';
      if (isFolder) settings.folders[key] = addresses;
    }
    return settings;
  });
}

/** The only files of the user's that a bundle can ever read: those picked for it, under an alias. */
export async function sendPicked(
  request: Request,
  owner: Bundle,
  stored: StoredValues,
): Promise<Response> {
  const alias = path.posix.basename(decodeOrKeep(new URL(request.url).pathname));
  const picks = await picksIn(new BundleConfig(stored, owner));
  const file = picks
    .flatMap(({ files }) => files)
    .find((picked) => aliasOf(owner, picked) === alias);
  if (!file) throw new HttpError(404, 'There is no such file.');
  return sendFile(request, file);
}

function picksIn(
  config: BundleConfig,
): Promise<{ key: string; isFolder: boolean; files: string[] }[]> {
  const values = config.withDefaults();
  return Promise.all(
    config.fields.filter(isPicked).map(async ({ key, type }) => {
      const [place, isFolder] = [String(values[key] ?? ''), type === 'folder'];
      if (!place) return { key, isFolder, files: [] };
      return { key, isFolder, files: isFolder ? await mediaIn(place) : [place] };
    }),
  );
}

async function mediaIn(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  return entries
    .filter((entry) => entry.isFile() && hasExtension(entry.name, BROWSER_MEDIA_EXTENSIONS))
    .slice(0, MOST_FILES_OF_A_FOLDER)
    .map(({ name }) => path.join(folder, name));
}

function aliasOf({ host }: Bundle, file: string): string {
  const digest = createHmac('sha256', ALIAS_KEY).update(`${host} ${file}`).digest('hex');
  return digest.slice(0, 16) + path.extname(file).toLowerCase();
}
