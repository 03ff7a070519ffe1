// What a widget is given, and what it gives back.

/** Synchronous, and private to the widget. Values go through JSON. */
export interface WidgetStorage {
  /** Null for a key that was never set. */
  get(key: string): unknown;
  set(key: string, value: unknown): void;
  remove(key: string): void;
  keys(): string[];
  clear(): void;
}

export interface WidgetContext {
  id: string;
  pluginUrl: string;
  storage: WidgetStorage;
  /** Takes the widget off the desktop. */
  close(): void;
  /** ODD 1.0's storage: one value. */
  persist(value: unknown): void;
  restore(): unknown;
}

export type Unmount = () => unknown;

export type MountWidget = (
  container: HTMLElement,
  context: WidgetContext,
) => Unmount | undefined | Promise<Unmount | undefined>;
