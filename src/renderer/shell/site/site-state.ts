import { signal } from '@preact/signals';
import type { Bridge } from '../../../shared/ipc';
import type { WindowManager } from '../windows/window-manager';
import { SITE_WINDOW } from '../windows/window-kinds';

/** Routes under `wp/v2`, and what the window calls them. */
export const COLLECTIONS = {
  posts: { title: 'Posts', singular: 'post' },
  pages: { title: 'Pages', singular: 'page' },
  blocks: { title: 'Patterns', singular: 'pattern' },
};

export type Collection = keyof typeof COLLECTIONS;
export type SitePage = Collection | 'access';

export interface SitePost {
  id: number;
  status: string;
  date_gmt: string;
  title: { raw: string };
  content: { raw: string };
}

/** What the Site window shows. */
export class SiteState {
  readonly page = signal<SitePage>('posts');
  /** The route of the post in the editor. A collection's own route is a new post. */
  readonly editing = signal<string | null>(null);
  /** Counts writes to the site, by anyone. */
  readonly version = signal(0);

  constructor(
    bridge: Bridge,
    private readonly windows: WindowManager,
  ) {
    bridge.on('siteChanged', () => (this.version.value += 1));
    bridge.on('editPost', ({ route }) => {
      // Whatever is in the editor may be unsaved, so it stays.
      this.editing.value ??= route;
      this.open(route.split('/')[0] as Collection);
    });
  }

  open(page: SitePage = this.page.value): void {
    this.page.value = page;
    this.windows.open(SITE_WINDOW);
  }
}
