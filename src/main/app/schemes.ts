import { protocol } from 'electron';
import { BUNDLE_SCHEME, SHELL_SCHEME } from '../../shared/urls';

/** Must run before the app is ready. `standard` gives real origins; `secure`, `crypto.randomUUID`. */
export function registerSchemes(): void {
  const privileges = { standard: true, secure: true, supportFetchAPI: true, stream: true };
  protocol.registerSchemesAsPrivileged([
    { scheme: SHELL_SCHEME, privileges },
    { scheme: BUNDLE_SCHEME, privileges },
  ]);
}
