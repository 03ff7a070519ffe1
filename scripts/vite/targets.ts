// What the oldest Electron that we run on has inside it.
export const NODE_TARGET = 'node20';
export const BROWSER_TARGET = 'chrome130';
