import { useState } from 'preact/hooks';
import { useServices } from '../services';
import type { Habits } from './items';

/** Nothing that the user does on a page reorders it under their pointer. */
export function useHabits(): Habits {
  const { model, shop } = useServices();
  const [{ offered, recents }] = useState(() => ({
    offered: new Set<string>(),
    recents: model.preferences.recents.peek(),
  }));
  for (const { slug, bundle } of shop.items.value) if (!bundle) offered.add(slug);
  return { offered, recents, favorites: model.preferences.favorites.value };
}
