import type { CatalogState } from '../../shared/catalog';
import { messageOf } from '../../shared/errors';
import { Catalogs } from '../catalogs/catalogs';
import { notice } from '../electron-runtime/notice';
import type { Context } from './context';
import { printable } from './output';

export function openCatalogs({ home }: Context): Catalogs {
  return new Catalogs(home);
}

/** Reads again each catalog that the user has read before, and makes do offline. */
export async function currentCatalogs(context: Context): Promise<CatalogState> {
  const catalogs = openCatalogs(context);
  const known = catalogs.state([]).catalogs.filter(({ fetchedAt }) => fetchedAt !== null);
  if (known.length === 0) {
    notice(
      'No catalog has been read yet. "oddshell catalog refresh odd-classic" reads ODD\'s scenes, widgets and sets, and "oddshell catalog refresh odd" its newest apps.',
    );
  }
  await Promise.all(
    known.map(({ name, fetchedAt }) =>
      catalogs.refresh(name).catch((error: unknown) => {
        notice(
          printable(`Using the copy of "${name}" from ${fetchedAt ?? ''}. ${messageOf(error)}`),
        );
      }),
    ),
  );
  return catalogs.state(await context.bundles());
}
