import type { ContainerApp, ContainerStatus } from '../../shared/container';
import type { ContainerAction } from '../../shared/container-ipc';
import { CodedError } from '../../shared/errors';
import { Supervisor } from '../containers/supervisor';
import { DesktopClient } from '../control/socket';
import { notice } from '../electron-runtime/notice';
import type { Context } from './context';
import { printable, type Report } from './output';
import { bundleFields, titleOf } from './reports';

/** By way of the desktop if one is running, so that its windows follow. */
export class Containers {
  readonly own: Supervisor;
  readonly #desktop: DesktopClient;

  constructor({ home }: Context) {
    this.own = new Supervisor(home, 'cli');
    this.#desktop = new DesktopClient(home);
  }

  async control(app: ContainerApp, action: ContainerAction): Promise<ContainerStatus> {
    const { slug, name } = app.manifest;
    if (action !== 'stop') notice(printable(`Starting ${name}…`));
    const status = (await this.#desktop.isRunning())
      ? await this.#desktop.send('controlContainer', slug, action)
      : await this.own.control(app, action);
    if (!status.fault) return status;
    const { code, message } = status.fault;
    const hasLog = code === 'unhealthy' || code === 'container_exited';
    throw new CodedError(
      code,
      hasLog ? `${message} "oddshell container logs ${slug}" shows its log.` : message,
    );
  }

  async status(app: ContainerApp): Promise<ContainerStatus> {
    const { slug } = app.manifest;
    if (await this.#desktop.isRunning()) return this.#desktop.send('containerStatus', slug);
    await this.own.takeOver(app);
    return this.own.statusOf(slug);
  }

  async restartIfRunning(app: ContainerApp): Promise<void> {
    if ((await this.status(app)).url) await this.control(app, 'restart');
  }

  report(app: ContainerApp, { state, url, fault }: ContainerStatus): Report {
    const message = fault?.message ?? null;
    const links = this.own.settings.linksOf(app);
    const linked = links.length > 0 ? `, linked with ${links.join(', ')}` : '';
    return {
      fields: { ...bundleFields(app), state, url, message, links },
      text: `${titleOf(app.manifest)} is ${state}${url ? ` at ${url}` : ''}${linked}${message ? `. ${message}` : ''}`,
    };
  }
}
