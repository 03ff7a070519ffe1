import path from 'node:path';
import { SHELL_HOST } from '../../shared/urls';
import { decodePath, sendFile } from './files';
import { SHELL_POLICY } from './policy';
import { HttpError, respond, type Handler } from './respond';

/** Answers `odd:` with our own pages, and never with anything from a bundle. */
export function shellScheme(pagesFolder: string): Handler {
  return (request) =>
    respond(request, SHELL_POLICY, async () => {
      const { host, pathname } = new URL(request.url);
      if (host !== SHELL_HOST) throw new HttpError(404, 'There is no such page.');
      return sendFile(request, path.join(pagesFolder, decodePath(pathname.slice(1))));
    });
}
