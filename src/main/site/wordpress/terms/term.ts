import { RestError } from '../../rest-error';
import type { SiteDatabase } from '../database';
import { freeSlug, plainName, slugify } from '../formatting';
import { lineage, parentWithoutLoop, pathOf } from '../hierarchy';
import { CATEGORY, TAG, type Taxonomy } from '../posts/post-types';
import { embeddable, links } from '../rest/links';
import { inContext, type Call, type Context } from '../rest/route';

export interface Term {
  id: number;
  taxonomy: string;
  parent: number;
  name: string;
  slug: string;
  description: string;
}

type Changes = Partial<Omit<Term, 'id' | 'taxonomy'>>;

/** SQL for how many published posts have a term. */
export const POST_COUNT = `(SELECT count(*) FROM post_terms CROSS JOIN posts ON posts.id = post
  WHERE term = terms.id AND status = 'publish')`;

class TermExists extends RestError {
  constructor(
    private readonly termId: number,
    place: string,
  ) {
    super(400, 'term_exists', `A term with the name provided already exists ${place}.`, {
      term_id: termId,
    });
  }

  override body(): object {
    return { ...super.body(), additional_data: [this.termId, this.termId] };
  }
}

export function getTerm(db: SiteDatabase, taxonomy: Taxonomy, id: number): Term {
  const [term] = db.rows<Term>(
    'SELECT * FROM terms WHERE id = ? AND taxonomy = ?',
    id,
    taxonomy.slug,
  );
  if (term) return term;
  throw new RestError(404, 'rest_term_invalid', 'Term does not exist.');
}

export function taxonomyOf(term: Term): Taxonomy {
  return term.taxonomy === CATEGORY.slug ? CATEGORY : TAG;
}

export function termUrl({ db, home }: Call, term: Term): string {
  return `${home}/${taxonomyOf(term).folder}${pathOf(lineage(db, 'terms', term.id))}/`;
}

export function showTerm(call: Call, term: Term, wanted: Context): object {
  const { id, name, slug, taxonomy, description, parent } = term;
  const { base, hierarchical } = taxonomyOf(term);
  const _links = links(call, {
    self: `${base}/${id}`,
    collection: base,
    about: `taxonomies/${taxonomy}`,
    up: parent > 0 && embeddable(`${base}/${parent}`),
    'wp:post_type': `posts?${base}=${id}`,
  });
  return inContext(wanted, {
    embed: { id, name, slug, taxonomy, link: termUrl(call, term), _links },
    view: () => ({
      count: call.db.numbers(`SELECT ${POST_COUNT} FROM terms WHERE id = ?`, id)[0],
      description,
      meta: [],
      ...(hierarchical && { parent }),
    }),
  });
}

export function addTerm(db: SiteDatabase, taxonomy: Taxonomy, given: Changes): number {
  const { parent = 0, description = '' } = given;
  const name = checkedName(given.name ?? '');
  assertParentExists(db, taxonomy, parent);
  const wanted = slugify(given.slug ?? '');
  const sql = 'SELECT * FROM terms WHERE taxonomy = ? AND parent = ? AND name = ?';
  const twin = db
    .rows<Term>(sql, taxonomy.slug, parent, name)
    .find(({ slug }) => !wanted || slug === wanted);
  if (twin)
    throw new TermExists(twin.id, taxonomy.hierarchical ? 'with this parent' : 'in this taxonomy');
  const id = db.insert('terms', { taxonomy: taxonomy.slug, parent, name, description, slug: '' });
  const slug = freeSlug(wanted || slugify(name) || String(id), (candidate) =>
    isTaken(db, taxonomy, candidate),
  );
  db.update('terms', id, { slug });
  return id;
}

export function updateTerm(db: SiteDatabase, term: Term, changes: Changes): void {
  const { name = term.name, parent = term.parent, description } = changes;
  const taxonomy = taxonomyOf(term);
  const slug = slugify(changes.slug ?? '') || term.slug;
  assertParentExists(db, taxonomy, parent);
  if (slug !== term.slug && isTaken(db, taxonomy, slug)) {
    throw new RestError(
      500,
      'duplicate_term_slug',
      `The slug &#8220;${slug}&#8221; is already in use by another term.`,
      null,
    );
  }
  db.update('terms', term.id, {
    slug,
    description,
    name: checkedName(name),
    parent: parentWithoutLoop(db, 'terms', term.id, parent),
  });
}

function checkedName(given: string): string {
  const name = plainName(given);
  if (name) return name;
  throw new RestError(500, 'empty_term_name', 'A name is required for this term.', null);
}

function assertParentExists(db: SiteDatabase, { slug }: Taxonomy, parent: number): void {
  if (parent === 0 || db.has('terms WHERE id = ? AND taxonomy = ?', parent, slug)) return;
  throw new RestError(400, 'rest_term_invalid', 'Parent term does not exist.');
}

function isTaken(db: SiteDatabase, taxonomy: Taxonomy, slug: string): boolean {
  return db.has('terms WHERE taxonomy = ? AND slug = ?', taxonomy.slug, slug);
}
