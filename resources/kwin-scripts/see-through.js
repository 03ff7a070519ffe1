// Keeps Plasma's desktop windows above Oddshell's wallpaper, and lets that show through them.
/* global ODDSHELL, workspace, tell, onEnd */

/** KWin draws nothing under a window that it takes to be opaque. */
const NEARLY_OPAQUE = 0.99;

let opacity = NEARLY_OPAQUE;

const isPlasmas = (window) => window.desktopWindow && window.resourceClass === 'plasmashell';

function arrange() {
  for (const window of workspace.windowList().filter(isPlasmas)) {
    window.opacity = opacity;
    workspace.raiseWindow(window);
  }
}

function keepUnlisted(window) {
  const unlist = () => (window.skipTaskbar = window.skipPager = true);
  unlist();
  // KWin forgets this at each change of workspace.
  window.skipTaskbarChanged.connect(unlist);
}

function adopt(window) {
  if (!window.desktopWindow) return;
  // The script of a wallpaper that has just been turned off may end after this one has begun.
  if (isPlasmas(window)) window.opacityChanged.connect(() => (window.opacity = opacity));
  if (window.pid === ODDSHELL.pid) keepUnlisted(window);
  arrange();
}

workspace.windowList().forEach(adopt);
workspace.windowAdded.connect(adopt);
onEnd(() => {
  opacity = 1;
  arrange();
});
tell({});
