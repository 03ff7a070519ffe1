import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { search } from '../../../shared/search';
import { useServices } from '../services';
import { Artwork } from '../shop/artwork';

/** The rest are a few letters away, and each picture may have to be drawn first. */
const MOST_SHOWN = 8;

/** The wallpapers that are not in a playlist yet. */
export function WallpaperPicker(props: {
  taken: string[];
  onPick: (slug: string) => void;
}): JSX.Element | null {
  const { model } = useServices();
  const [query, setQuery] = useState('');
  const others = model
    .ofType('scene')
    .filter(({ enabled, manifest }) => enabled && !props.taken.includes(manifest.slug));
  if (others.length === 0) return null;
  const found = search(others, query, ({ manifest }) => manifest);
  return (
    <div class="wallpaper-picker" role="group" aria-label="Add a wallpaper">
      <div class="row">
        <span class="grow soft">{found.length > 0 ? 'Add a wallpaper' : 'Nothing matches'}</span>
        {(others.length > MOST_SHOWN || query) && (
          <input
            class="field"
            type="search"
            aria-label="Find a wallpaper"
            placeholder={`Find among ${others.length}`}
            value={query}
            onInput={({ currentTarget }) => setQuery(currentTarget.value)}
          />
        )}
      </div>
      {/* By place and not by slug, so that the keyboard stays as the next one moves up. */}
      {found.slice(0, MOST_SHOWN).map((scene, index) => (
        <button
          key={index}
          type="button"
          aria-label={`Add ${scene.manifest.name}`}
          onClick={() => props.onPick(scene.manifest.slug)}
        >
          <Artwork bundle={scene} />
          <small class="one-line">{scene.manifest.name}</small>
        </button>
      ))}
    </div>
  );
}
