import type { Missing } from '../../../shared/wallpaper';
import type { View } from '../../frame/scheme-gaps';

/** Tells of what a page asks for that allowing it online would not bring. */
export function watchForMissing(view: View, tell: (missing: Missing) => void): void {
  let lostScript: string | undefined;
  view.addEventListener(
    'error',
    ({ target, error }) => {
      if (target instanceof view.HTMLScriptElement) {
        if (target.src.startsWith(`${view.origin}/`)) lostScript ??= pathIn(view, target.src);
      } else if (lostScript && error instanceof view.ReferenceError) {
        // Many a page names a script that it never uses, so this waits until one is missed.
        tell({ kind: 'script', name: lostScript });
      }
    },
    // A script's failure to load does not bubble.
    true,
  );
  view.addEventListener('securitypolicyviolation', ({ blockedURI }) => {
    // Any other address has been upgraded to HTTPS by now, but not one on this computer.
    if (/^(http|ws):\/\//.test(blockedURI))
      tell({ kind: 'server', name: new URL(blockedURI).host });
  });
}

/** From the page's own folder, if it lies there. */
function pathIn(view: View, address: string): string {
  const [folder, { pathname }] = [
    new URL(view.document.baseURI).pathname.replace(/[^/]*$/, ''),
    new URL(address),
  ];
  return pathname.startsWith(folder) ? pathname.slice(folder.length) : pathname;
}
