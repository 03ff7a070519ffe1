import { addQueryArgs } from '@wordpress/url';
import { RestError } from '../../rest-error';
import { placeholders, type Value } from '../database';
import { between, ids, oneOf, orElse, text, type Params } from './args';
import { context, restRoot, type Call, type Reply } from './route';

export const MAX_PER_PAGE = 100;
export const direction = oneOf(['asc', 'desc']);

export const LIST_ARGS = {
  context,
  page: orElse(between(1), 1),
  per_page: orElse(between(1, MAX_PER_PAGE), 10),
  offset: between(0),
  search: text,
  include: ids,
  exclude: ids,
};

type ListParams = Params<typeof LIST_ARGS>;

/** One page of a table's rows, filtered and ordered. A filter that was not given is skipped. */
export class Listing<Row> {
  readonly #conditions: string[] = [];
  readonly #values: Value[] = [];
  #order: [sql: string, ...values: Value[]] = ['id'];

  constructor(
    private readonly call: Call,
    private readonly table: string,
    private readonly params: ListParams,
  ) {
    this.among('id', params.include).notAmong('id', params.exclude);
  }

  get conditionCount(): number {
    return this.#conditions.length;
  }

  where(condition: string, ...values: (Value | undefined)[]): this {
    if (!values.every((value) => value !== undefined)) return this;
    this.#conditions.push(`(${condition})`);
    this.#values.push(...values);
    return this;
  }

  among(column: string, values: Value[] = []): this {
    return values.length > 0
      ? this.where(`${column} IN (${placeholders(values)})`, ...values)
      : this;
  }

  notAmong(column: string, values: Value[] = []): this {
    return this.among(`${column} NOT`, values);
  }

  containing(columns: string[], phrase: string | undefined, isWanted = true): this {
    if (!phrase) return this;
    const found = columns.map((column) => `instr(lower(${column}), lower(?))`).join(' OR ');
    return this.where(isWanted ? found : `NOT (${found})`, ...columns.map(() => phrase));
  }

  /** `by` comes from a fixed list of choices, never from the request's own text. */
  orderBy(by: string, order: string, slugs: string[] = []): this {
    const position = (column: string, values: Value[] = []): [string, Value] => [
      `(SELECT key FROM json_each(?) WHERE value = ${this.table}.${column})`,
      JSON.stringify(values),
    ];
    if (by === 'include') this.#order = position('id', this.params.include);
    else if (by === 'include_slugs') this.#order = position('slug', slugs);
    else if (by === 'relevance') {
      this.#order = ['instr(lower(title), lower(?)) > 0 DESC, date DESC', this.params.search ?? ''];
    } else this.#order = [`${by} ${order}, id ${order}`];
    return this;
  }

  /** `pastEnd` is the error for a page beyond the last, on routes that give one. */
  reply(show: (row: Row) => object, options: { total?: number; pastEnd?: string } = {}): Reply {
    const { db } = this.call;
    const { page, per_page: size, offset } = this.params;
    const from = `FROM ${this.table} WHERE ${this.#conditions.join(' AND ') || 'true'}`;
    const total = options.total ?? db.numbers(`SELECT count(*) ${from}`, ...this.#values)[0] ?? 0;
    const pageCount = Math.ceil(total / size);
    if (options.pastEnd && total > 0 && page > pageCount) {
      const message = 'The page number requested is larger than the number of pages available.';
      throw new RestError(400, options.pastEnd, message);
    }
    const [order, ...orderValues] = this.#order;
    const rows = db.rows<Row>(
      `SELECT * ${from} ORDER BY ${order} LIMIT ? OFFSET ?`,
      ...this.#values,
      ...orderValues,
      size,
      offset || (page - 1) * size,
    );
    return { body: rows.map(show), headers: pagingHeaders(this.call, page, pageCount, total) };
  }
}

function pagingHeaders(
  call: Call,
  page: number,
  pageCount: number,
  total: number,
): Reply['headers'] {
  const link = (to: number, relation: string): string =>
    `<${addQueryArgs(restRoot(call) + call.path, { ...call.query, page: to })}>; rel="${relation}"`;
  const neighbours = [
    page > 1 && link(Math.min(page - 1, pageCount), 'prev'),
    page < pageCount && link(page + 1, 'next'),
  ].filter(Boolean);
  return {
    'X-WP-Total': total,
    'X-WP-TotalPages': pageCount,
    ...(neighbours.length > 0 && { Link: neighbours.join(', ') }),
  };
}
