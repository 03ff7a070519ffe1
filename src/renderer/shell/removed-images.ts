/** Chromium goes on loading an `img` that has left the page, so its preview would be drawn for nobody. */
export function abortRemovedImages(): void {
  new MutationObserver((changes) => {
    const removed = changes.flatMap(({ removedNodes }) => [...removedNodes]);
    for (const node of removed) {
      if (node.isConnected || !(node instanceof Element)) continue;
      for (const image of [node, ...node.querySelectorAll('img')]) {
        if (image instanceof HTMLImageElement && !image.complete) image.removeAttribute('src');
      }
    }
  }).observe(document.body, { childList: true, subtree: true });
}
