import type { Access } from '../../shared/bundle';
import { isContainerManifest } from '../../shared/container';
import { TIMED_OUT, within } from '../../shared/deadline';
import { CodedError } from '../../shared/errors';
import { importedOf } from '../../shared/imported';
import type { Candidate } from '../formats/candidate';
import { Library } from '../library/library';
import type { DesktopClient } from '../control/socket';
import { PreferenceStore } from '../preferences/preference-store';
import { LAUNCH_FLAGS } from '../system/launch-flags';
import { withDesktop } from '../electron-runtime/desktop-process';
import { anyDisplay, type Display } from '../electron-runtime/display';
import { makeScratchFolder, removeScratchFolder } from '../system/scratch-folder';
import type { Context } from './context';
import { progressPrinter } from './conversion';
import { evenIfInterrupted } from './signals';

/** The desktop times each step itself. This is for when it cannot even do that. */
const LIMIT_MS = 90_000;

/** Desktops that hold one bundle each, have no network, and leave nothing behind. */
export class ThrowawayDesktops {
  #display?: Display;

  constructor(
    private readonly context: Context,
    private readonly flags: string[] = [],
    private readonly access: Partial<Access> = {},
    private readonly hasSoftwareWebGl = false,
  ) {}

  async run<Result>(
    candidate: Candidate,
    work: (desktop: DesktopClient) => Promise<Result>,
  ): Promise<Result> {
    const launch = await this.context.launch();
    const { env } = (this.#display ??= await anyDisplay());
    const home = await makeScratchFolder();
    const { manifest } = candidate;
    const library = await Library.open(home);
    async function clearAway(): Promise<void> {
      if (candidate.image && library.find(manifest.slug)) await library.remove(manifest.slug);
      library.close();
      await removeScratchFolder(home);
    }
    // A container, unlike a child process, would outlive us.
    const cleanUp = evenIfInterrupted(clearAway);
    try {
      await library.install(candidate, { replace: false, onProgress: progressPrinter() });
      await library.setAccess(manifest.slug, this.access);
      // Without WebGL there would be nothing of a shader to try.
      if (this.hasSoftwareWebGl || importedOf(manifest)?.from === 'shader')
        new PreferenceStore(home).update({ webglScenes: [manifest.slug] });
      const args = [LAUNCH_FLAGS.smoke, ...this.flags];
      const startMs = isContainerManifest(manifest) ? manifest.container.startTimeoutMs : 0;
      const result = await withDesktop({ ...launch, env, home, args }, (desktop) =>
        within(LIMIT_MS + startMs, work(desktop)),
      );
      if (result === TIMED_OUT) throw new CodedError('hang', 'It froze the whole desktop.');
      return result;
    } finally {
      await cleanUp();
    }
  }

  close(): void {
    this.#display?.close();
  }
}
