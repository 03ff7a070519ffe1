import { NAMESPACE, restRoot, type Call } from './route';

export interface Link {
  href: string;
  embeddable?: boolean;
  [attribute: string]: unknown;
}

export type Links = Record<string, Link[]>;

/** A path under the namespace, alone or with attributes. */
type Target = string | Link;

const CURIES = [{ name: 'wp', href: 'https://api.w.org/{rel}', templated: true }];

export const embeddable = (href: string, attributes = {}): Link => ({
  ...attributes,
  embeddable: true,
  href,
});

/** An item's `_links`. A relation that does not apply is given as false. */
export function links(call: Call, relations: Record<string, Target | Target[] | false>): Links {
  const root = `${restRoot(call)}/${NAMESPACE}/`;
  const absolute = (target: Target): Link =>
    typeof target === 'string' ? { href: root + target } : { ...target, href: root + target.href };
  const all = Object.entries(relations).flatMap(([relation, targets]): [string, Link[]][] =>
    targets ? [[relation, [targets].flat().map(absolute)]] : [],
  );
  const needsCuries = all.some(([relation]) => relation.startsWith('wp:'));
  return { ...Object.fromEntries(all), ...(needsCuries && { curies: CURIES }) };
}
