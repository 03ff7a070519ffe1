import { setTimeout as sleep } from 'node:timers/promises';
import { containerOrigin, type ContainerStatus } from '../../shared/container';
import { healthFault, listenersOf, loopbackFault, probe, type Listener } from './health';
import type { Container, Runner } from './runner';

const WHILE_STARTING_MS = 250;
const WHILE_UNHEALTHY_MS = 1000;
/** One slow answer does not take an app away from its user. */
const MISSES_FOR_UNHEALTHY = 2;
/** Looking at its sockets may mean running a program inside it. */
const SOCKETS_FRESH_MS = 2000;

interface Watched {
  runner: Runner;
  container: Container;
  hostPort: number;
  report: (status: ContainerStatus) => void;
}

/** Reports on one container after each check, until it exits or `signal` aborts. */
export async function watchContainer(watched: Watched, signal: AbortSignal): Promise<void> {
  const { runner, container, report } = watched;
  const exited = new AbortController();
  const either = AbortSignal.any([signal, exited.signal]);
  if (container.isRunning) void checkHealth(watched, either);
  const code = await runner.untilExit(container, signal);
  exited.abort();
  if (signal.aborted) return;
  const message = `Its server has stopped by itself, with exit code ${code}.`;
  report({ state: 'unhealthy', fault: { code: 'container_exited', message }, url: null });
}

/** It goes on after the time is up, as a first start can take minutes. */
async function checkHealth(
  { runner, container, hostPort, report }: Watched,
  signal: AbortSignal,
): Promise<void> {
  const details = runner.app.manifest.container;
  const url = containerOrigin(runner.app.host, hostPort);
  const deadlineMs = container.startedAtMs + details.startTimeoutMs;
  let state: ContainerStatus['state'] = 'starting';
  let misses = 0;
  let sockets = { listeners: [] as Listener[], readAtMs: 0 };

  async function faultAfter(answer: number | undefined): Promise<ContainerStatus['fault']> {
    if (answer === undefined && Date.now() - sockets.readAtMs > SOCKETS_FRESH_MS) {
      sockets = { listeners: await listenersOf(runner, container), readAtMs: Date.now() };
    }
    const isOverdue =
      state === 'starting' ? Date.now() > deadlineMs : misses >= MISSES_FOR_UNHEALTHY;
    const overdue = isOverdue ? healthFault(details, answer, sockets.listeners) : null;
    return loopbackFault(details, sockets.listeners) ?? overdue;
  }

  for (;;) {
    const answer = await probe(hostPort, details.health);
    const isWell = answer === details.health.status;
    misses = isWell ? 0 : misses + 1;
    const fault = isWell ? null : await faultAfter(answer);
    if (isWell) state = 'healthy';
    else if (fault) state = 'unhealthy';
    if (signal.aborted) return;
    report({ state, fault, url });
    const againMs = state === 'starting' ? WHILE_STARTING_MS : WHILE_UNHEALTHY_MS;
    await sleep(isWell ? details.health.intervalMs : againMs, null, { signal }).catch(() => null);
  }
}
