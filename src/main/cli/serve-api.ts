import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { CodedError, messageOf } from '../../shared/errors';
import { Placements } from './api/placements';
import { API_PATH, apiRoutes } from './api/routes';
import { DesktopClient } from '../control/socket';
import { LOOPBACK_ADDRESS } from '../network/loopback';
import { runDesktop } from '../electron-runtime/desktop-process';
import { hasDisplay } from '../electron-runtime/display';
import type { Context } from './context';
import { untilInterrupted } from './signals';

/** Serves until Ctrl+C, or until a desktop that it opened is closed. It needs no display. */
export async function serveApi(
  context: Context,
  port: number,
  desktopArgs: string[],
): Promise<void> {
  const { home, output } = context;
  const token = randomBytes(16).toString('hex');
  const library = await context.library();
  const { fetch } = apiRoutes(library, new Placements(home), token);
  const answer = getRequestListener(fetch);
  const server = createServer((request, response) => void answer(request, response));
  const url = `http://${LOOPBACK_ADDRESS}:${await listen(server, port)}${API_PATH}`;
  const stopFollowing = library.follow();
  try {
    const opensDesktop = hasDisplay() && !(await new DesktopClient(home).isRunning());
    const launch = opensDesktop && { ...(await context.launch()), args: desktopArgs };
    const ended = launch ? runDesktop(launch) : untilInterrupted();
    output.success({ fields: { url, token }, text: `Serving ${url}\nX-WP-Nonce: ${token}` });
    process.exitCode = (await ended) ?? 0;
  } finally {
    stopFollowing();
    server.close().closeAllConnections();
  }
}

async function listen(server: Server, port: number): Promise<number> {
  await once(server.listen(port, LOOPBACK_ADDRESS), 'listening').catch((error: unknown) => {
    throw new CodedError(
      'port_in_use',
      `Port ${port} cannot be used (${messageOf(error)}). Choose another, or 0 for any free one.`,
    );
  });
  return (server.address() as AddressInfo).port;
}
