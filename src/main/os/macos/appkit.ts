// What Electron has no call for, asked of AppKit through the Objective-C runtime.
import koffi from 'koffi';

const objc = koffi.load('/usr/lib/libobjc.A.dylib');
const bind = (prototype: string): ((...args: unknown[]) => unknown) => objc.func(prototype);

const selector = bind('uintptr_t sel_registerName(str)');
// Apple silicon needs each message sent with its method's exact signature.
const getObject = bind('uintptr_t objc_msgSend(uintptr_t, uintptr_t)');
const setFlag = bind('void objc_msgSend(uintptr_t, uintptr_t, bool)');
const setNumber = bind('void objc_msgSend(uintptr_t, uintptr_t, uintptr_t)');

/** Electron's handle for a window is an NSView. */
const windowOf = (handle: Buffer): unknown =>
  getObject(handle.readBigUInt64LE(), selector('window'));

/**
 * Keeps a window on show through Hide, and through another program's Hide Others. Electron does
 * this only along with taking the program out of the Dock.
 */
export function exemptFromHiding(handle: Buffer): void {
  setFlag(windowOf(handle), selector('setCanHide:'), false);
}

/** How Spaces, Mission Control and the window cycle treat a window. */
export function setBehaviour(handle: Buffer, behaviour: number): void {
  setNumber(windowOf(handle), selector('setCollectionBehavior:'), behaviour);
}
