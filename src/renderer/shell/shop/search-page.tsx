import { SearchX } from 'lucide-preact';
import type { JSX } from 'preact';
import { search } from '../../../shared/search';
import { useServices } from '../services';
import { EmptyState, Shelf } from './shelf';

/** Each key press draws the list afresh, so it is kept short. */
const MOST_SHOWN = 60;

export function SearchPage({ query }: { query: string }): JSX.Element {
  const { model, catalogs } = useServices();
  const installed = search(model.bundles.value, query, ({ manifest }) => manifest);
  const listed = search(catalogs.notInstalled.value, query, (listing) => listing);
  const count = installed.length + listed.length;
  const isCut = Math.max(installed.length, listed.length) > MOST_SHOWN;
  return (
    <>
      <header>
        <h1>Search</h1>
        <p class="soft" role="status">
          {count} {count === 1 ? 'match' : 'matches'} in names and tags.{' '}
          {isCut && 'Keep typing to see the rest.'}
        </p>
      </header>
      <Shelf title="Installed" items={installed.slice(0, MOST_SHOWN)} />
      <Shelf title="From your catalogs" items={listed.slice(0, MOST_SHOWN)} />
      {count === 0 && (
        <EmptyState
          icon={SearchX}
          title="Nothing matches"
          hint="Try another word, or add a catalog in Settings."
        />
      )}
    </>
  );
}
