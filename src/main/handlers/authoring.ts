import type { DevParts, DevSession } from '../authoring/dev/session';
import type { TrialParts } from '../authoring/smoke/trial';
import type { Stages } from '../wallpaper/stages';
import type { TerminalHandlers } from './handlers';

type Handlers = TerminalHandlers<'smoke' | 'preview' | 'develop' | 'devNews'>;

/** Each is loaded when it is asked for, as a user's own desktop never is. */
export function authoringCommands(parts: DevParts & TrialParts, stages: Stages): Handlers {
  let dev: DevSession | undefined;
  return {
    async smoke(slug, screenshotFile) {
      const { runTrial } = await import('../authoring/smoke/trial');
      return runTrial(parts, parts.library.get(slug), screenshotFile);
    },
    async preview(slug) {
      const { drawPreview } = await import('../authoring/smoke/scene-preview');
      return drawPreview(stages, parts.monitor, slug);
    },
    async develop(folder, serverAddress, webAddress) {
      const { DevSession } = await import('../authoring/dev/session');
      await (dev = new DevSession(parts, folder, serverAddress)).start(webAddress);
    },
    devNews: async () => (await dev?.nextNews()) ?? [],
  };
}
