import {
  assertContainerApp,
  isContainerApp,
  linkedName,
  type ContainerApp,
} from '../../../shared/container';
import { CONTAINER_ACTIONS, type ContainerAction } from '../../../shared/container-ipc';
import { Containers } from '../containers';
import type { Verb } from '../context';
import type { Report } from '../output';

const ACTION_HELP: Record<ContainerAction, string> = {
  start: 'start apps, and wait until each is healthy',
  stop: 'stop apps, keeping their logs',
  restart: 'stop apps and start them again',
};
const FOLDER_SWITCHES = [
  { name: 'allow', isAllowed: true, about: 'let an app use a folder that it asks for' },
  { name: 'deny', isAllowed: false, about: 'stop an app from using a folder' },
];
const LINK_SWITCHES = [
  {
    name: 'link',
    isLinked: true,
    about: `let two apps reach each other as ${linkedName('<slug>')}`,
  },
  { name: 'unlink', isLinked: false, about: 'end the link between two apps' },
];

export const container: Verb = (program, context) => {
  const { output } = context;
  const containers = new Containers(context);
  const verb = program
    .command('container')
    .description('control Synapse apps, which run in containers');
  const appOf = async (slug: string): Promise<ContainerApp> =>
    assertContainerApp((await context.library()).get(slug));
  const eachApp = (slugs: string[], work: (app: ContainerApp) => Promise<Report>): Promise<void> =>
    output
      .each('slug', slugs, async (slug) => work(await appOf(slug)))
      .finally(() => containers.own.stopWatching());

  for (const action of CONTAINER_ACTIONS) {
    verb
      .command(action)
      .description(ACTION_HELP[action])
      .argument('<slug...>')
      .action((slugs: string[]) =>
        eachApp(slugs, async (app) =>
          containers.report(app, await containers.control(app, action)),
        ),
      );
  }
  verb
    .command('status')
    .description('show whether each is stopped, starting, healthy or unhealthy')
    .argument('[slug...]')
    .action(async (named: string[]) => {
      const all = (await context.bundles())
        .filter(isContainerApp)
        .map(({ manifest }) => manifest.slug);
      if (named.length + all.length === 0) output.remark('No container app is installed.');
      return eachApp(named.length > 0 ? named : all, async (app) =>
        containers.report(app, await containers.status(app)),
      );
    });
  verb
    .command('logs')
    .description("show the end of an app's log, from this run or the last")
    .argument('<slug>')
    .action((slug: string) =>
      eachApp([slug], async (app) => {
        const log = await containers.own.logOf(app);
        return {
          fields: { log },
          text: log.trimEnd().replaceAll('\t', '  ') || 'Its log is empty.',
        };
      }),
    );
  for (const { name, isAllowed, about } of FOLDER_SWITCHES) {
    verb
      .command(name)
      .description(`${about}; one that is running restarts`)
      .argument('<slug>')
      .argument('<folder>')
      .action((slug: string, folder: string) =>
        eachApp([slug], async (app) => {
          const { settings } = containers.own;
          settings.allowFolder(app, folder, isAllowed);
          await containers.restartIfRunning(app);
          const text = `${app.manifest.name} ${isAllowed ? 'may now' : 'may not'} use ${folder}`;
          return { fields: { folders: settings.foldersOf(app) }, text };
        }),
      );
  }
  for (const { name, isLinked, about } of LINK_SWITCHES) {
    verb
      .command(name)
      .description(`${about}; those that are running restart`)
      .argument('<slug>')
      .argument('<other>')
      .action((slug: string, otherSlug: string) =>
        eachApp([slug], async (app) => {
          const { settings } = containers.own;
          const other = await appOf(otherSlug);
          settings.link(app, other, isLinked);
          // One that fails to start again must not leave the other as it was.
          await containers.restartIfRunning(other).finally(() => containers.restartIfRunning(app));
          const text = `${app.manifest.name} and ${other.manifest.name} are ${isLinked ? 'now' : 'not'} linked`;
          return { fields: { links: settings.linksOf(app) }, text };
        }),
      );
  }
};
