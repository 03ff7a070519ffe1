// A page of ours that the main process opens, unseen, on a bundle's origin, to reach what is stored there.
import type { Share } from './scene-shares';

export const STORAGE_PAGE = 'storage/index.html';
/** On the shell's origin, the page only frames the address in this parameter. */
export const FRAMED_PARAMETER = 'frame';
export const STORAGE_TOOLS = 'oddStorage';

export interface StorageTools {
  /** Sends the main process the note of scenes' shares that an older Oddshell kept here. */
  handOverOldNote(): Promise<void>;
  /** Deletes one scene's share of what the stage holds. */
  forgetScene(host: string, shares: Share[]): Promise<void>;
  isEmpty(): Promise<boolean>;
  /** What an older Oddshell kept in localStorage in the place of cookies. */
  oldCookies(): Promise<{ pair: string; untilMs: number | null }[]>;
  /** The Files in IndexedDB whose bytes cannot be read. `canRead` tries one of them again. */
  unreadableFiles(): Promise<{ size: number; lastModified: number }[]>;
  canRead(index: number): Promise<boolean>;
  /** Sends IndexedDB and private files over the port that it was handed. Gives how many values could not go. */
  send(): Promise<number>;
  receive(): Promise<void>;
  /** Equal for two places that hold the same of what `send` sends. */
  digest(): Promise<string>;
  /** localStorage, as JSON text: a lone surrogate would not survive the way to the main process. */
  items(): Promise<string>;
  replaceItems(items: string): Promise<void>;
  /** Grows for as long as the work of another tool goes on. */
  steps(): Promise<number>;
  clear(): Promise<void>;
}
