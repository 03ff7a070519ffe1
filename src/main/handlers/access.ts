import type { AccessCommands } from '../../shared/access-ipc';
import { assertContainerApp } from '../../shared/container';
import { CodedError } from '../../shared/errors';
import { reportUnexpected } from '../../shared/unexpected';
import { needsRestartForWebGl } from '../app/graphics';
import type { PermissionAnswers } from '../bundle-data/permission-answers';
import type { Supervisor } from '../containers/supervisor';
import { AccessControl } from '../library/access-control';
import type { Library } from '../library/library';
import type { PreferenceStore } from '../preferences/preference-store';
import type { ShellLink } from '../shell/shell-link';
import type { UnsavedWork } from '../shell/unsaved-work';
import type { Sites } from '../site/sites';
import type { ShellHandlers, TerminalHandlers } from './handlers';

interface AccessParts {
  library: Library;
  answers: PermissionAnswers;
  sites: Sites;
  containers: Supervisor;
  preferences: PreferenceStore;
  unsaved: UnsavedWork;
}

export function accessCommands(
  { library, answers, sites, containers, preferences, unsaved }: AccessParts,
  link: ShellLink,
): ShellHandlers<keyof AccessCommands> & TerminalHandlers<'setSwitches'> {
  const control = new AccessControl({
    library,
    answers,
    site: () => sites.access,
    containers: () => containers.settings,
    preferences: () => preferences.current,
    savePreferences: (change) => preferences.update(change),
    // An app must not write what it read from one site to the other, where the ids mean other posts.
    async changeSite(app, move) {
      const { slug, name } = app.manifest;
      if (!(await unsaved.release(app, 'access')))
        throw new CodedError('cancelled', `You stayed in ${name}, so it keeps its site.`);
      move();
      link.sendIfOpen('siteMoved', { slug });
    },
    restartContainer(slug) {
      if (!containers.statusOf(slug).url) return;
      containers.control(assertContainerApp(library.get(slug)), 'restart').catch(reportUnexpected);
    },
  });
  return {
    grantsOf: (slug) => control.grantsOf(slug),
    async setSwitches(slug, wishes) {
      await control.set(slug, wishes).finally(() => link.sendIfOpen('grantsChanged', { slug }));
      return { needsRestartForWebGl: wishes.webgl === true && needsRestartForWebGl() };
    },
    forgetPermissions(slug) {
      answers.forget(library.get(slug).host);
      link.sendIfOpen('grantsChanged', { slug });
    },
  };
}
