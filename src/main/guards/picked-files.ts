// With a permission check handler, Electron puts Chromium's own grants aside and takes our yes or no:
// https://github.com/electron/electron/blob/v41.1.0/shell/browser/file_system_access/file_system_access_permission_context.cc
// Without one it would grant every other permission, so this keeps the grants in Chromium's stead.
import { stat } from 'node:fs/promises';
import path from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';

/** Between the Save dialog emptying a file and the host page saying so. */
const JUST_SAVED_MS = 10_000;

export interface FileUse {
  filePath: string;
  isDirectory: boolean;
  isWrite: boolean;
}

/** What one app may do with what the user has picked. A path gets here only by way of a picker or a drop. */
export class PickedFiles {
  #granted: FileUse[] = [];
  #lastRefused?: FileUse;
  readonly #asking = new Map<string, { use: FileUse; answer: Promise<boolean> }>();

  constructor(private readonly askUser: (use: FileUse) => Promise<boolean>) {}

  /** Picking a file is consent to read it. A folder, and any change, need more. */
  allows(use: FileUse): boolean {
    const isAllowed =
      (!use.isDirectory && !use.isWrite) || this.#granted.some((grant) => covers(grant, use));
    if (!isAllowed) this.#lastRefused = use;
    return isAllowed;
  }

  /** A folder picker asks to read and to write at once, which is one question to the user. */
  ask(use: FileUse): Promise<boolean> {
    if (this.allows(use)) return Promise.resolve(true);
    const asking = this.#asking.get(use.filePath);
    if (asking) {
      asking.use = { ...use, isWrite: use.isWrite || asking.use.isWrite };
      return asking.answer.then(() => this.allows(use));
    }
    const entry = {
      use,
      answer: nextTurn().then(async (): Promise<boolean> => {
        const asked = entry.use;
        const isAgreed = await this.askUser(asked);
        if (isAgreed) this.#granted.push(asked);
        this.#asking.delete(use.filePath);
        return isAgreed;
      }),
    };
    this.#asking.set(use.filePath, entry);
    return entry.answer;
  }

  /**
   * A page knows no paths, so it asks again for what it was last refused. It may lie about having
   * come from the Save dialog, and is believed only of a file that has just been emptied.
   */
  async askForRefused(isWrite: boolean, isFromSaveDialog: boolean): Promise<boolean> {
    const use = this.#lastRefused && { ...this.#lastRefused, isWrite };
    this.#lastRefused = undefined;
    if (!use) return false;
    if (isFromSaveDialog && (await wasJustEmptied(use.filePath))) this.#granted.push(use);
    return this.ask(use);
  }

  forget(): void {
    this.#granted = [];
  }
}

function covers(grant: FileUse, use: FileUse): boolean {
  const isInside = grant.isDirectory && use.filePath.startsWith(grant.filePath + path.sep);
  return (grant.isWrite || !use.isWrite) && (use.filePath === grant.filePath || isInside);
}

async function wasJustEmptied(file: string): Promise<boolean> {
  const stats = await stat(file).catch(() => undefined);
  if (!stats?.isFile()) return false;
  return stats.size === 0 && Math.abs(Date.now() - stats.mtimeMs) < JUST_SAVED_MS;
}
