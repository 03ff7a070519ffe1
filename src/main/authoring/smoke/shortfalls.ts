import type { MissingFeature, Problem } from '../../../shared/activity';
import type { Bundle } from '../../../shared/bundle';
import type { ErrorCode, Failure } from '../../../shared/errors';
import { importedOf } from '../../../shared/imported';
import { wareDetailsOf } from '../../../shared/ware';
import type { Finding } from '../../control/trial-result';

/** The words of Chromium, Pixi and axios for a request that got no answer. */
const FAILED_REQUEST = /failed to (fetch|load)|network ?error/i;

/** How a bundle fails when it takes a WebGL context for granted. */
const WITHOUT_WEBGL: ErrorCode[] = ['uncaught_error', 'never_mounted', 'blank', 'blank_canvas'];

/** What a bundle had to do without in a trial, and the errors that it cannot be blamed for. */
export class Shortfalls {
  readonly #undrawn = new Set<string>();
  readonly #refusedHosts = new Set<string>();
  readonly #failedRequests: Problem[] = [];
  readonly #untidiness = new Map<string, Finding>();
  #lacksWebGl = false;
  #failureWithoutWebGl?: Failure;

  constructor(private readonly bundle: Bundle) {}

  note({ kind, what }: MissingFeature): void {
    if (kind === 'drawing') this.#undrawn.add(what);
    else if (kind === 'webgl') this.#lacksWebGl = true;
    // A ware would be refused a host that it does not list even if it were online.
    else if (wareDetailsOf(this.bundle.manifest)?.allowedHosts?.includes(what) ?? true) {
      this.#refusedHosts.add(what);
    }
  }

  /** True if it is kept to be judged at the end, since news of a refusal can come after its error. */
  defers(problem: Problem): boolean {
    const { code, message, isFatal } = problem;
    // Its own host passes over these, and whoever imports it cannot mend them.
    if (
      importedOf(this.bundle.manifest) &&
      !isFatal &&
      (code === 'missing_file' || code === 'uncaught_error')
    ) {
      this.#untidiness.set(message, { code, message });
      return true;
    }
    if (problem.code !== 'uncaught_error' || !FAILED_REQUEST.test(problem.message)) return false;
    this.#failedRequests.push(problem);
    return true;
  }

  /** Takes what the trial failed with, if anything, and gives what the bundle is to blame for. */
  blame(failure: Failure | null): Failure | null {
    if (this.#lacksWebGl && failure && WITHOUT_WEBGL.includes(failure.code)) {
      this.#failureWithoutWebGl = failure;
      return null;
    }
    const [request] = this.#failedRequests;
    if (!request) return failure;
    if (this.#refusedHosts.size === 0)
      return { ok: false, code: request.code, message: request.message };
    // It had nothing to show.
    return failure?.code === 'blank' ? null : failure;
  }

  get findings(): Finding[] {
    const findings = [...this.#undrawn].map((what): Finding => ({
      code: 'not_drawn',
      message: `It uses ${what}, which the canvas renderer cannot draw, so that is missing on a computer with no GPU.`,
    }));
    if (this.#lacksWebGl) findings.unshift(this.#webGlFinding());
    // A library that was refused is the cause of the errors that follow, so it comes before them.
    if (this.#refusedHosts.size > 0) findings.push(this.#offlineFinding());
    return [...findings, ...this.#untidiness.values()];
  }

  #offlineFinding(): Finding {
    const refusal = `It tried to reach ${[...this.#refusedHosts].join(', ')}, and smoke is offline, as a user is until they allow it online.`;
    const [request] = this.#failedRequests;
    const effect = this.#failedRequests.some(({ isFatal }) => isFatal)
      ? 'That stopped it, so it was tried no further'
      : 'It did not handle that';
    const message = request ? `${refusal} ${effect}: ${request.message}` : refusal;
    return { code: 'offline', message };
  }

  #webGlFinding(): Finding {
    const effect = this.#failureWithoutWebGl;
    const need =
      'It asked for WebGL. On a computer with no GPU it gets that only once the user turns on "Always use WebGL"; try it so with --software-webgl.';
    const message = effect
      ? `${need} Without it, it was tried no further: ${effect.message}`
      : need;
    return { code: 'needs_webgl', message };
  }
}
