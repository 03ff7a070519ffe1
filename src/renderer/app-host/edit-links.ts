import type { Bundle } from '../../shared/bundle';
import { ADMIN_PATH, EDIT_POST_ROUTE } from '../../shared/site-paths';
import { showToast } from '../frame/shell-link';
import { callRest } from './rest';

/** There is no wp-admin, so a link to a post's editor goes to the Site window, however it opens. */
export function catchEditLinks(view: Window, bundle: Bundle): void {
  function follow(address: string): boolean {
    const url = URL.parse(address, view.document.baseURI);
    const isEditor = url?.origin === location.origin && url.pathname === `${ADMIN_PATH}/post.php`;
    if (isEditor) void edit(bundle, url.searchParams.get('post') ?? '');
    return isEditor;
  }

  const openWindow = view.open.bind(view);
  view.open = (address, ...rest) =>
    follow(String(address)) ? openedElsewhere() : openWindow(address, ...rest);
  view.navigation.addEventListener('navigate', (event) => {
    if (follow(event.destination.url)) event.preventDefault();
  });
  view.addEventListener('click', (event) => {
    const link = event.composedPath().find((node): node is HTMLAnchorElement => 'href' in node);
    if (link && !event.defaultPrevented && follow(link.href)) event.preventDefault();
  });
}

/** Apps take null for a blocked pop-up, and say so. */
function openedElsewhere(): Window {
  const ignore = (): void => undefined;
  const handle: Partial<Window> = { closed: false, close: ignore, focus: ignore };
  return handle as Window;
}

async function edit(bundle: Bundle, id: string): Promise<void> {
  const response = await callRest(bundle, `${EDIT_POST_ROUTE}/${Number(id)}`, {});
  const { address, message } = (await response.json()) as { address?: string; message?: string };
  if (address) open(address);
  if (message) showToast(message, 'error', undefined);
}
