import type { Command } from 'commander';
import { CodedError } from '../../shared/errors';
import { Library } from '../bundles/library';
import { DesktopClient } from '../common/control';
import { leaveDesktopRunning, type Launch } from '../runtime/desktop-process';
import { hasDisplay } from '../runtime/display';
import { prepareRuntime, type Runtime } from '../runtime/electron-runtime';
import type { Output } from './output';

export type Verb = (program: Command, context: Context) => void;

/** What verbs share. Each part is set up on first use, so `validate` touches nothing. */
export class Context {
  #library?: Library;
  #runtime?: Promise<Runtime>;

  constructor(
    readonly packageRoot: string,
    readonly home: string,
    readonly output: Output,
  ) {}

  get library(): Library {
    return (this.#library ??= new Library(this.home));
  }

  runtime(): Promise<Runtime> {
    return (this.#runtime ??= prepareRuntime(this.packageRoot));
  }

  async launch(): Promise<Launch> {
    const { executable } = await this.runtime();
    return { electron: executable, packageRoot: this.packageRoot, home: this.home };
  }

  /** The user's desktop, started first if need be. */
  async desktop(args: string[] = []): Promise<DesktopClient> {
    const desktop = new DesktopClient(this.home);
    if (await desktop.isRunning()) return desktop;
    if (!hasDisplay()) {
      throw new CodedError(
        'no_display',
        'There is no display to show it on. Run this in a desktop session, or set DISPLAY.',
      );
    }
    await leaveDesktopRunning({ ...(await this.launch()), args });
    return desktop;
  }
}
