import { RestError } from '../../rest-error';
import { parseQuery, type Given, type SiteRequest } from '../../site-request';
import type { Call } from './route';

/** The values and the file in a request's body, in any of the three forms that WordPress reads. */
export async function readBody({
  headers,
  body,
}: SiteRequest): Promise<Pick<Call, 'fields' | 'file'>> {
  const type = headers.get('Content-Type') ?? '';
  if (body.length === 0 || headers.has('Content-Disposition')) return { fields: {} };
  if (/^application\/([\w.-]+\+)?json/i.test(type)) return { fields: parseJson(body.toString()) };
  if (/^application\/x-www-form-urlencoded/i.test(type))
    return { fields: parseQuery(body.toString()) };
  return /^multipart\/form-data/i.test(type)
    ? parseForm(new Response(body, { headers }))
    : { fields: {} };
}

function parseJson(json: string): Given {
  try {
    return Object(JSON.parse(json)) as Given;
  } catch {
    throw new RestError(400, 'rest_invalid_json', 'Invalid JSON body passed.', {
      json_error_code: 4,
      json_error_message: 'Syntax error',
    });
  }
}

async function parseForm(source: Response): Promise<Pick<Call, 'fields' | 'file'>> {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- It warns of buffering, and the body is in memory already
  const form = await source.formData().catch(() => {
    throw new RestError(400, 'rest_invalid_form', 'The form in the request cannot be read.');
  });
  const texts = [...form].filter(
    (entry): entry is [string, string] => typeof entry[1] === 'string',
  );
  const fields = parseQuery(new URLSearchParams(texts).toString());
  const file = form.get('file');
  if (file === null || typeof file === 'string') return { fields };
  return { fields, file: { name: file.name, bytes: Buffer.from(await file.arrayBuffer()) } };
}
