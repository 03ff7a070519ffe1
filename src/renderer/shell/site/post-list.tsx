import { ChevronLeft, ChevronRight, Plus, Trash2, Undo2 } from 'lucide-preact';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { STATUS_NAMES } from '../../../shared/post-statuses';
import { useServices } from '../services';
import { Button, IconButton } from '../ui/button';
import { COLLECTIONS, type Collection, type SitePost } from './site-state';
import { useLoaded } from './use-loaded';

const PAGE_SIZE = 50;

export function PostList({ collection }: { collection: Collection }): JSX.Element {
  const { bridge, site } = useServices();
  const { title, singular } = COLLECTIONS[collection];
  const [filter, setFilter] = useState({ status: 'any', search: '', offset: 0 });
  const { status, search, offset } = filter;
  const query = new URLSearchParams({
    context: 'edit',
    status,
    search,
    offset: String(offset),
    per_page: String(PAGE_SIZE),
  });
  const route = `${collection}?${query.toString()}`;
  const [listed] = useLoaded(() => bridge.askSite('GET', route, null), [route, site.version.value]);
  const posts = (listed?.body ?? []) as SitePost[];
  const total = listed?.total ?? 0;
  const turn = (by: number) => () => setFilter({ ...filter, offset: offset + by * PAGE_SIZE });

  return (
    <>
      <header class="row">
        <h1 class="grow">{title}</h1>
        <Button kind="primary" icon={Plus} onClick={() => (site.editing.value = collection)}>
          New {singular}
        </Button>
      </header>
      <div class="row">
        <input
          class="field grow"
          type="search"
          aria-label="Search"
          placeholder="Search"
          value={search}
          onInput={(event) => setFilter({ status, search: event.currentTarget.value, offset: 0 })}
        />
        <select
          class="field"
          aria-label="Show"
          value={status}
          onChange={(event) => setFilter({ status: event.currentTarget.value, search, offset: 0 })}
        >
          {Object.entries({ any: 'All but the trash', ...STATUS_NAMES }).map(([value, name]) => (
            <option key={value} value={value}>
              {name}
            </option>
          ))}
        </select>
      </div>
      {posts.length > 0 && (
        <ul class="settings-group" aria-label={title}>
          {posts.map((post) => (
            <PostRow key={post.id} route={`${collection}/${post.id}`} post={post} />
          ))}
        </ul>
      )}
      {listed && posts.length === 0 && (
        <p class="site-empty soft">No {singular} matches. Change the search, or write a new one.</p>
      )}
      {(offset > 0 || total > PAGE_SIZE) && (
        <div class="row">
          <span class="grow soft">{total} in all</span>
          <Button icon={ChevronLeft} disabled={offset === 0} onClick={turn(-1)}>
            Newer
          </Button>
          <Button icon={ChevronRight} disabled={offset + PAGE_SIZE >= total} onClick={turn(1)}>
            Older
          </Button>
        </div>
      )}
    </>
  );
}

function PostRow({ route, post }: { route: string; post: SitePost }): JSX.Element {
  const { bridge, site } = useServices();
  const title = post.title.raw || 'Untitled';
  const date = new Date(`${post.date_gmt}Z`).toLocaleDateString(undefined, { dateStyle: 'medium' });
  return (
    <li class="settings-row site-post" aria-label={title}>
      <button class="grow one-line" onClick={() => (site.editing.value = route)}>
        {title}
      </button>
      <small class="soft">{date}</small>
      <small class="site-status" data-status={post.status}>
        {STATUS_NAMES[post.status]}
      </small>
      {post.status === 'trash' ? (
        <IconButton
          icon={Undo2}
          label="Restore as a draft"
          onClick={() => void bridge.askSite('POST', route, { status: 'draft' })}
        />
      ) : (
        <IconButton
          icon={Trash2}
          label="Move to the trash"
          onClick={() => void bridge.askSite('DELETE', route, null)}
        />
      )}
    </li>
  );
}
