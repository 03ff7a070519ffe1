import type { SiteDatabase } from './database';

interface Node {
  id: number;
  parent: number;
  slug: string;
}

/** A page or a category and those above it, from the top down. Empty for id 0. */
export function lineage(db: SiteDatabase, table: 'posts' | 'terms', id: number): Node[] {
  if (id === 0) return [];
  const [node] = db.rows<Node>(`SELECT id, parent, slug FROM ${table} WHERE id = ?`, id);
  return node ? [...lineage(db, table, node.parent), node] : [];
}

export function pathOf(nodes: Node[]): string {
  return nodes.map(({ slug }) => `/${slug}`).join('');
}

/** As in WordPress, a parent that would close a loop becomes none. */
export function parentWithoutLoop(
  db: SiteDatabase,
  table: 'posts' | 'terms',
  id: number,
  parent: number,
): number {
  return lineage(db, table, parent).some((node) => node.id === id) ? 0 : parent;
}
