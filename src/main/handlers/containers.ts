import { assertContainerApp, type ContainerApp } from '../../shared/container';
import type { ContainerCommands } from '../../shared/container-ipc';
import { CodedError } from '../../shared/errors';
import type { Supervisor } from '../containers/supervisor';
import type { Library } from '../library/library';
import type { Offers } from '../shell/install-offers';
import type { ShellHandlers, TerminalHandlers } from './handlers';

type Handlers = ShellHandlers<Exclude<keyof ContainerCommands, 'controlContainer'>> &
  TerminalHandlers<'controlContainer' | 'containerStatus'>;

const images = (): Promise<typeof import('../formats/image/find-image')> =>
  import('../formats/image/find-image');

export function containerCommands(
  library: Library,
  containers: Supervisor,
  offers: Offers,
): Handlers {
  const appOf = (slug: string): ContainerApp => assertContainerApp(library.get(slug));
  return {
    async offerImage(typed) {
      const name = typed.trim();
      const [image] = await (await images()).partsOf(name);
      if (image) return offers.offer(image);
      throw new CodedError(
        'image_not_found',
        `"${name}" is neither an image's archive nor a reference such as registry.example.com/team/app:1.0.0.`,
      );
    },
    async offerImageUpdate(slug) {
      const update = await (await images()).findUpdate(appOf(slug).manifest);
      if (update) await offers.offer({ name: slug, inspect: () => Promise.resolve(update) });
      return update !== undefined;
    },
    controlContainer: (slug, action) => containers.control(appOf(slug), action),
    containerStatus: (slug) => containers.statusOf(slug),
    containerLog: (slug) => containers.logOf(appOf(slug)),
  };
}
