import { expect, test } from 'vitest';
import { watchForMissing } from '../../../src/renderer/stage/player/missing';

const ORIGIN = 'oddbundle://board.scene';

class HTMLScriptElement {
  constructor(readonly src: string) {}
}
const lost = (src: string) => ['error', { target: new HTMLScriptElement(src) }];
const thrown = (error: Error) => ['error', { error }];
const blocked = (blockedURI: string) => ['securitypolicyviolation', { blockedURI }];
const UNDEFINED = thrown(new ReferenceError('io is not defined'));

function toldAfter(events) {
  const [listeners, told] = [new Map(), []];
  const view = {
    ...{ HTMLScriptElement, ReferenceError, origin: ORIGIN },
    document: { baseURI: `${ORIGIN}/package/index.html` },
    addEventListener: (type, listener) => listeners.set(type, listener),
  };
  watchForMissing(view, ({ kind, name }) => told.push(`${kind} ${name}`));
  for (const [type, event] of events) listeners.get(type)(event);
  return told;
}

test.each([
  ["a server's script", [lost(`${ORIGIN}/live/io.js`), UNDEFINED], ['script /live/io.js']],
  ['its own script', [lost(`${ORIGIN}/package/js/io.js?v=2`), UNDEFINED], ['script js/io.js']],
  ['a script that it never uses', [lost(`${ORIGIN}/ads.js`), thrown(new TypeError())], []],
  ['a script on the internet', [lost('https://cdn.example/io.js'), UNDEFINED], []],
  ['a local server', [blocked('http://localhost:3000/now')], ['server localhost:3000']],
  ['a local socket', [blocked('ws://127.0.0.1:8974/')], ['server 127.0.0.1:8974']],
  ['a site', [blocked('https://cdn.example/'), blocked('eval')], []],
])('what is said to be missing when a page goes without %s', (_, events, told) => {
  expect(toldAfter(events)).toEqual(told);
});
