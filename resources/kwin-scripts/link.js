// The start of each script that Oddshell runs in KWin. ODDSHELL is defined in front of it.
/* global ODDSHELL, callDBus, QTimer */
/* eslint-disable @typescript-eslint/no-unused-vars -- The script that follows calls these. */

const LIFE_CHECK_MS = 1000;
const BUS = ['org.freedesktop.DBus', '/org/freedesktop/DBus', 'org.freedesktop.DBus'];
const SCRIPTING = ['org.kde.KWin', '/Scripting', 'org.kde.kwin.Scripting'];

/** @type {(() => void)[]} */
const endings = [];

/** @param {object} news */
function tell(news) {
  callDBus(ODDSHELL.busName, ODDSHELL.path, ODDSHELL.interface, 'Tell', JSON.stringify(news));
}

/** @param {() => void} undo */
function onEnd(undo) {
  endings.push(undo);
}

/**
 * @param {number} waitMs
 * @param {() => void} work
 * @returns {() => void} Does the work after the wait, once for all the calls made meanwhile.
 */
function throttled(waitMs, work) {
  const timer = new QTimer();
  timer.singleShot = true;
  timer.interval = waitMs;
  timer.timeout.connect(work);
  return () => {
    if (!timer.active) timer.start();
  };
}

// The script ends when Oddshell's connection does, so a kill leaves no more behind than a quit.
const checkLife = throttled(LIFE_CHECK_MS, () => {
  checkLife();
  callDBus(...BUS, 'NameHasOwner', ODDSHELL.busName, (isAlive) => {
    if (isAlive) return;
    for (const undo of endings) undo();
    callDBus(...SCRIPTING, 'unloadScript', ODDSHELL.scriptName);
  });
});
checkLife();
