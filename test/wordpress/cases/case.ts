export interface Case {
  /** A method and a path under /wp-json. "#name" stands for an id that an earlier case kept. */
  request: string;
  body?: object | string;
  headers?: Record<string, string>;
  /** Null sends none, which WordPress takes for a visitor. */
  nonce?: string | null;
  /** Keeps the id in the reply under this name. */
  as?: string;
  /** Why our reply is not WordPress's. docs/compatibility.md lists these. */
  differs?: string;
}

export const ask = (request: string, body?: Case['body'], more: Partial<Case> = {}): Case => ({
  request,
  body,
  ...more,
});

export const make = (as: string, route: string, body: object) =>
  ask(`POST /wp/v2/${route}`, body, { as });

export const read = (...routes: string[]) => routes.map((route) => ask(`GET /wp/v2/${route}`));

export const asVisitor = (...cases: Case[]) => cases.map((sent) => ({ ...sent, nonce: null }));

/** Lists whose point is which items come, and in what order. */
export const list = (route: string, fields: string, queries: string[]) =>
  read(...queries.map((query) => `${route}?${query}&_fields=${fields}`));
