// `_embed`, `_fields` and `_envelope`, which work on the reply of any route.
import { parseQuery, type Given } from '../../site-request';
import { readArgs, words } from './args';
import type { Links } from './links';
import { MAX_PER_PAGE } from './listing';
import { restRoot, type Call, type Reply } from './route';
import { errorReply, type Router } from './router';

export function shape(reply: Reply, call: Call, router: Router): Reply {
  const { _embed, _fields: fields = [] } = readArgs({ _embed: words, _fields: words }, call.query);
  const embed = _embed && embedder(call, router, _embed);
  const shapeItem = (item: Given): Given => {
    const whole = embed?.(item) ?? item;
    return fields.length > 0 ? pick(whole, fields) : whole;
  };
  const body = reply.body as Given | Given[];
  return { ...reply, body: Array.isArray(body) ? body.map(shapeItem) : shapeItem(body) };
}

export function toResponse({ body, status = 200, headers }: Reply, query: Given): Response {
  // PHP writes an empty map as an array.
  if ('_envelope' in query) return Response.json({ body, status, headers: headers ?? [] });
  const asText = Object.entries(headers ?? {}).map(([name, value]) => [name, String(value)]);
  return Response.json(body, { status, headers: asText });
}

function embedder(call: Call, router: Router, asked: string[]): (item: Given) => Given {
  const isAll = asked.every((name) => name === '1' || name === 'true');
  // A page of posts names the same few authors again and again.
  const fetched = new Map<string, unknown>();

  function follow(href: string): unknown {
    if (!fetched.has(href)) {
      const [path = '', search = ''] = href.slice(restRoot(call).length).split('?');
      const query = { context: 'embed', per_page: MAX_PER_PAGE, ...parseQuery(search) };
      const inner = { ...call, method: 'GET', path, query, fields: {} };
      try {
        fetched.set(href, router.dispatch(inner).body);
      } catch (thrown) {
        fetched.set(href, errorReply(thrown).body);
      }
    }
    return fetched.get(href);
  }

  return (item) => {
    const embedded = Object.entries((item._links ?? {}) as Links)
      .filter(([relation]) => isAll || asked.includes(relation))
      .map(
        ([relation, all]) =>
          [relation, all.map((link) => (link.embeddable ? follow(link.href) : []))] as const,
      )
      .filter(([, bodies]) => bodies.flat().length > 0);
    return embedded.length > 0 ? { ...item, _embedded: Object.fromEntries(embedded) } : item;
  };
}

/** `paths` may reach inside, as in "title.rendered". */
function pick(item: Given, paths: string[]): Given {
  const entries = Object.entries(item).flatMap(([name, value]): [string, unknown][] => {
    if (paths.includes(name)) return [[name, value]];
    const prefix = `${name}.`;
    const inner = paths
      .filter((path) => path.startsWith(prefix))
      .map((path) => path.slice(prefix.length));
    if (inner.length === 0) return [];
    return [[name, typeof value === 'object' && value ? pick(value as Given, inner) : value]];
  });
  return Object.fromEntries(entries);
}
