import { reportUnexpected } from '../../shared/unexpected';
import type { Monitor } from '../guards/monitor';
import type { Watchdog } from '../guards/watchdog';
import type { ShellHandlers } from './handlers';

type Handlers = ShellHandlers<
  | 'reportMilestone'
  | 'reportProblem'
  | 'reportMissingFeature'
  | 'clearErrors'
  | 'logError'
  | 'killFrame'
>;

export function healthCommands(monitor: Monitor, watchdog: Watchdog): Handlers {
  return {
    reportMilestone: (slug, milestone) => monitor.milestones.emit({ slug, milestone }),
    reportProblem: (problem) => monitor.problems.emit(problem),
    reportMissingFeature: (missing) => monitor.missingFeatures.emit(missing),
    clearErrors: () => monitor.clearLog(),
    logError: (stack) => reportUnexpected(`In the shell: ${stack}`),
    killFrame: (host) => watchdog.killHung(host),
  };
}
