import { asRestError, noRoute } from '../../rest-error';
import { isRead } from '../../site-request';
import { offsetMs } from '../dates';
import {
  NAMESPACE,
  on,
  restRoot,
  type Call,
  type Endpoint,
  type Reply,
  type Routes,
} from './route';

interface Route {
  path: string;
  pattern: RegExp;
  endpoints: Endpoint[];
}

/** Finds a call's endpoint, and describes them all in the index. */
export class Router {
  readonly #routes: Route[];

  constructor(routes: Routes) {
    const all = {
      '/': [on('GET', {}, (call) => ({ body: this.#index(call) }))],
      [`/${NAMESPACE}`]: [
        on('GET', {}, (call) => ({
          body: { namespace: NAMESPACE, routes: this.#describeAll(call) },
        })),
      ],
      ...Object.fromEntries(
        Object.entries(routes).map(([path, endpoints]) => [`/${NAMESPACE}/${path}`, endpoints]),
      ),
    };
    this.#routes = Object.entries(all).map(([path, endpoints]) => ({
      path,
      endpoints,
      pattern: new RegExp(`^${path.replaceAll('(?P<', '(?<')}$`, 'i'),
    }));
  }

  /** A write that fails changes nothing. */
  dispatch(call: Call): Reply {
    const { method, path, query, fields, db } = call;
    const route = this.#routes.find(({ pattern }) => pattern.test(path));
    if (route && method === 'OPTIONS') return { body: describe(call, route) };
    const asked = method === 'HEAD' ? 'GET' : method;
    const endpoint = route?.endpoints.find(({ methods }) => methods.includes(asked));
    if (!route || !endpoint) throw noRoute();
    const given = { ...query, ...fields, ...route.pattern.exec(path)?.groups };
    const answer = (): Reply => endpoint.answer(call, given);
    const reply = isRead(method) ? answer() : db.transaction(answer);
    const Allow = call.isSignedIn ? methodsOf(route).join(', ') : 'GET';
    return { ...reply, headers: { ...reply.headers, Allow } };
  }

  #index(call: Call): object {
    const { title, description, timezone } = call.settings;
    return {
      name: title,
      description,
      url: call.home,
      home: call.home,
      gmt_offset: offsetMs(Date.now(), timezone) / 3_600_000,
      timezone_string: timezone,
      namespaces: [NAMESPACE],
      authentication: [],
      routes: this.#describeAll(call),
    };
  }

  #describeAll(call: Call): object {
    return Object.fromEntries(this.#routes.map((route) => [route.path, describe(call, route)]));
  }
}

export function errorReply(thrown: unknown): Reply {
  const error = asRestError(thrown);
  return { status: error.status, body: error.body() };
}

const methodsOf = ({ endpoints }: Route): string[] => endpoints.flatMap(({ methods }) => methods);

function describe(call: Call, route: Route): object {
  const { path, endpoints } = route;
  return {
    namespace: path === '/' ? '' : NAMESPACE,
    methods: methodsOf(route),
    endpoints: endpoints.map(({ methods, args }) => ({
      methods,
      args: Object.fromEntries(
        Object.entries(args).map(([name, { schema }]) => [name, { required: false, ...schema }]),
      ),
    })),
    ...(!path.includes('(') && { _links: { self: [{ href: restRoot(call) + path }] } }),
  };
}
