import { Blocks, File, KeyRound, Newspaper, RotateCcw, type LucideIcon } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useServices } from '../services';
import { Button } from '../ui/button';
import { AccessPage } from './access-page';
import { FormSheet } from './form-sheet';
import { PostEditor } from './post-editor';
import { PostList } from './post-list';
import { COLLECTIONS, type SitePage } from './site-state';
import './site.css';

const PAGES: [SitePage, LucideIcon][] = [
  ['posts', Newspaper],
  ['pages', File],
  ['blocks', Blocks],
  ['access', KeyRound],
];

/** Lists and edits the built-in site. It is laid out as the Shop is, and borrows its styles. */
export function SiteWindow(): JSX.Element {
  const { site, bridge } = useServices();
  const [isResetting, setIsResetting] = useState(false);
  const shown = site.page.value;
  const editing = site.editing.value;
  return (
    <div class="shop">
      <nav class="shop-nav" aria-label="Site">
        {PAGES.map(([page, Icon]) => (
          <button
            key={page}
            class="shop-nav-item row"
            aria-current={page === shown}
            onClick={() => site.open(page)}
          >
            <Icon size={17} />
            {page === 'access' ? 'Access' : COLLECTIONS[page].title}
          </button>
        ))}
        <span class="grow" />
        <Button icon={RotateCcw} onClick={() => setIsResetting(true)}>
          Reset site
        </Button>
      </nav>
      <div key={shown} class="shop-page">
        <p class="site-purpose">
          Some apps are made to read and write a WordPress site. This is a stand-in for one, on this
          computer only, filled with sample posts. If you use no such app, you can ignore it.
        </p>
        {shown === 'access' ? <AccessPage /> : <PostList collection={shown} />}
      </div>
      {editing !== null && <PostEditor key={editing} route={editing} />}
      {isResetting && (
        <FormSheet
          title="Reset the built-in site?"
          submitLabel="Reset"
          submit={() => bridge.resetSite()}
          onClose={() => setIsResetting(false)}
        >
          <p>
            Everything on it is deleted for good, and the sample content comes back. Your own site,
            and what apps have stored for themselves, are not touched.
          </p>
        </FormSheet>
      )}
    </div>
  );
}
