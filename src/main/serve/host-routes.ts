// What our host pages ask of the main process. A bundle can ask the same, and gains nothing by it.
import * as v from 'valibot';
import type { Bundle } from '../../shared/bundle';
import { dialogSchema, type Answer, type Dialog } from '../../shared/dialog';
import { attempt } from '../../shared/errors';
import { storageCallSchema, type StorageCall } from '../../shared/widget-storage';
import type { StoredValues } from '../bundle-data/stored-values';
import { HttpError } from './respond';

export type ShowDialog = (bundle: Bundle, dialog: Dialog) => Promise<Answer>;

export function answerDialog(
  request: Request,
  bundle: Bundle,
  show: ShowDialog,
): Promise<Response> {
  return answerCall(request, dialogSchema, (dialog) => show(bundle, dialog));
}

export function answerStorage(
  request: Request,
  { host }: Bundle,
  values: StoredValues,
): Promise<Response> {
  return answerCall(request, storageCallSchema, (call: StorageCall) => {
    if (call.method === 'get') return values.get(host, call.key);
    if (call.method === 'keys') return values.keys(host);
    if (call.method === 'set') values.set(host, call.key, call.value);
    else if (call.method === 'remove') values.delete(host, call.key);
    else values.clear(host);
    return null;
  });
}

export async function answerCall<Call>(
  request: Request,
  schema: v.GenericSchema<unknown, Call>,
  work: (call: Call) => unknown,
): Promise<Response> {
  const parsed = v.safeParse(schema, await request.json().catch(() => undefined));
  if (!parsed.success) throw new HttpError(400, 'That is not a call that a host page makes.');
  return Response.json(await attempt(() => work(parsed.output)));
}
