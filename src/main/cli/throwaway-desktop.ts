import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { TIMED_OUT, within } from '../../shared/deadline';
import { CodedError } from '../../shared/errors';
import type { Candidate } from '../bundles/inspect';
import { Library } from '../bundles/library';
import type { DesktopClient } from '../common/control';
import { LAUNCH_FLAGS } from '../common/launch-flags';
import { withDesktop } from '../runtime/desktop-process';
import { anyDisplay, type Display } from '../runtime/display';
import type { Context } from './context';

/** The desktop times each step itself. This is for when it cannot even do that. */
const LIMIT_MS = 90_000;

/** Desktops that hold one bundle each, have no network, and leave nothing behind. */
export class ThrowawayDesktops {
  #display?: Display;

  constructor(
    private readonly context: Context,
    private readonly flags: string[] = [],
  ) {}

  async run<Result>(
    candidate: Candidate,
    work: (desktop: DesktopClient) => Promise<Result>,
  ): Promise<Result> {
    const launch = await this.context.launch();
    const { env } = (this.#display ??= await anyDisplay());
    const home = await mkdtemp(path.join(tmpdir(), 'oddshell-smoke-'));
    try {
      const library = new Library(home);
      library.install(candidate, { replace: false });
      library.close();
      const args = [LAUNCH_FLAGS.smoke, ...this.flags];
      const result = await withDesktop({ ...launch, env, home, args }, (desktop) =>
        within(LIMIT_MS, work(desktop)),
      );
      if (result === TIMED_OUT) throw new CodedError('hang', 'It froze the whole desktop.');
      return result;
    } finally {
      await rm(home, { recursive: true, force: true, maxRetries: 5 });
    }
  }

  close(): void {
    this.#display?.close();
  }
}
