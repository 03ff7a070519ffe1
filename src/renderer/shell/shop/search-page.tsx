import { SearchX } from 'lucide-preact';
import type { JSX } from 'preact';
import { search } from '../../../shared/search';
import { useServices } from '../services';
import { EmptyState } from '../ui/empty-state';
import { CardGrid } from './card-grid';
import { sorted } from './items';
import { PageHeader } from './page-header';
import { useHabits } from './use-habits';

export function SearchPage({ query }: { query: string }): JSX.Element {
  const { shop } = useServices();
  const found = search(sorted(shop.items.value, 'Yours first', useHabits()), query, (item) => item);
  return (
    <>
      <PageHeader title="Search" />
      <p class="soft" role="status">
        {found.length} {found.length === 1 ? 'match' : 'matches'} in names and tags.
      </p>
      {found.length > 0 ? (
        <CardGrid items={found} />
      ) : (
        <EmptyState
          icon={SearchX}
          title="Nothing matches"
          hint="Try another word, or add a catalog in Settings."
        />
      )}
    </>
  );
}
