import { messageOf } from '../../shared/errors';
import { WARE_FILES_PATH, WARE_PAGE_PATH } from '../../shared/site-paths';
import { APP_PAGE, splitPlace, withPlace, type SourcePlace } from '../../shared/source-place';
import { APP_PATH, APP_RUNTIME_PATH, decodeOrKeep, FILES_PATH, HOST_PATH } from '../../shared/urls';

/** Each is followed by one folder, a slug or a revision, and then by a path in the bundle. */
const MOUNTS = new RegExp(
  `^(${[FILES_PATH, APP_PATH, WARE_PAGE_PATH, WARE_FILES_PATH].join('|')})/[^/]+`,
);
const NOT_THE_AUTHORS = new RegExp(`^(${HOST_PATH}|${APP_RUNTIME_PATH}|/node_modules)/`);
const STACK_FRAME = /^\s+at .*?([\w-]+:\/\/\S+):(\d+):(\d+)\)?$/gm;

/** Ends with the innermost line of the bundle's own code, even if Pixi or React did the throwing. */
export function describeError(
  error: unknown,
  message = messageOf(error),
  event?: ErrorEvent,
): string {
  if (splitPlace(message).place) return message;
  const stack: unknown = Reflect.get(Object(error) as object, 'stack');
  const frames = [...(typeof stack === 'string' ? stack : '').matchAll(STACK_FRAME)];
  const places = [
    ...frames.map(([, url = '', line, column]) => placeAt(url, Number(line), Number(column))),
    // A syntax error has no stack.
    event && placeAt(event.filename, event.lineno, event.colno),
  ];
  return withPlace(message, places.find(Boolean));
}

function placeAt(url: string, line: number, column: number): SourcePlace | undefined {
  if (!url.startsWith(`${location.origin}/`)) return undefined;
  const { pathname } = new URL(url);
  if (NOT_THE_AUTHORS.test(pathname)) return undefined;
  return { file: decodeOrKeep(pathname.replace(MOUNTS, '').slice(1)) || APP_PAGE, line, column };
}
