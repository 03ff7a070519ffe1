import { unwrap, type Outcome } from '../../shared/errors';

/** Asks the main process and waits. Only this bundle's frames stand still meanwhile. */
export function blockingCall(path: string, body: object): unknown {
  const request = new XMLHttpRequest();
  request.open('POST', path, false);
  request.send(JSON.stringify(body));
  if (request.status !== 200) throw new Error(request.responseText);
  return unwrap(JSON.parse(request.responseText) as Outcome<unknown>);
}
