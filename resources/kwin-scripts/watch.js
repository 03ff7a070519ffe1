// Tells Oddshell what XWayland cannot see: where all the windows and the pointer are. No titles.
/* global ODDSHELL, callDBus, workspace, tell, throttled */

const SETTLE_MS = 150;
const POINTER_MS = 33;
const KWIN = ['org.kde.KWin', '/KWin', 'org.freedesktop.DBus.Properties'];
const WINDOW_SIGNALS = [
  'frameGeometryChanged',
  'minimizedChanged',
  'hiddenChanged',
  'hiddenByShowDesktopChanged',
  'desktopsChanged',
  'activitiesChanged',
  'skipTaskbarChanged',
];

function isCover(window) {
  const { desktops, activities } = window;
  const isOurWidget = window.pid === ODDSHELL.pid && window.skipTaskbar;
  return (
    (window.normalWindow || window.dialog || window.dock) &&
    !(isOurWidget || window.deleted || window.minimized || window.hidden) &&
    (desktops.length === 0 || desktops.some(({ id }) => id === workspace.currentDesktop.id)) &&
    (activities.length === 0 || activities.includes(workspace.currentActivity))
  );
}

function tellWithPointer(news) {
  const { x, y } = workspace.cursorPos;
  news.pointer = { x, y };
  news.screenWidth = workspace.virtualScreenSize.width;
  tell(news);
}

const tellWindows = throttled(SETTLE_MS, () => {
  // Scripts have no property for Peek at Desktop.
  callDBus(...KWIN, 'Get', 'org.kde.KWin', 'showingDesktop', (isPeeking) => {
    const covers = isPeeking ? [] : workspace.windowList().filter(isCover);
    const windows = covers.map(({ x, y, width, height }) => ({ x, y, width, height }));
    tellWithPointer({ windows });
  });
});

const tellPointer = throttled(POINTER_MS, () => tellWithPointer({}));

function follow(window) {
  for (const signal of WINDOW_SIGNALS) window[signal]?.connect(tellWindows);
  tellWindows();
}

workspace.windowList().forEach(follow);
workspace.windowAdded.connect(follow);
workspace.windowRemoved.connect(tellWindows);
workspace.currentDesktopChanged.connect(tellWindows);
workspace.currentActivityChanged.connect(tellWindows);
workspace.virtualScreenSizeChanged.connect(tellWindows);
workspace.cursorPosChanged.connect(tellPointer);
tellWindows();
