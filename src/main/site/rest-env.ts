import type { Bundle } from '../../shared/bundle';

/** `caller` is known from the origin of the request, never from anything written in it. */
export interface RestEnv {
  Bindings: { caller: Bundle };
}
