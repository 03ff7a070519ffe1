import { mayEvaluate, type Bundle } from '../../shared/bundle';
import { isContainerApp } from '../../shared/container';
import { importedOf } from '../../shared/imported';
import { FRAME_SANDBOX } from '../../shared/sandbox';
import { BUNDLE_SCHEME, SHELL_ORIGIN } from '../../shared/urls';
import { wareDetailsOf } from '../../shared/ware';

export type Policy = Record<'Content-Security-Policy' | 'Permissions-Policy', string>;

function policy(deniedFeatures: string[], sources: Record<string, string>): Policy {
  return {
    'Permissions-Policy': deniedFeatures.map((feature) => `${feature}=()`).join(', '),
    'Content-Security-Policy': Object.entries(sources)
      .map(([directive, allowed]) => `${directive} ${allowed}`.trim())
      .join('; '),
  };
}

export const SHELL_POLICY = policy(['camera', 'geolocation'], {
  'default-src': "'self'",
  'img-src': `'self' data: blob: ${BUNDLE_SCHEME}:`,
  'frame-src': `${BUNDLE_SCHEME}:`,
  'object-src': "'none'",
  'base-uri': "'none'",
  'form-action': "'none'",
  'frame-ancestors': "'none'",
});

function webSources(owner: Bundle | undefined, scheme: string): string {
  if (!owner?.internet) return '';
  const listed = wareDetailsOf(owner.manifest)?.allowedHosts;
  return listed ? listed.map((host) => `${scheme}://${host}`).join(' ') : `${scheme}:`;
}

/**
 * Electron lets one bundle's origin read another's, and does not show us a worker's requests.
 * This policy is what stops both, so it goes on scripts and errors as well as on pages. In an
 * app's own session there is no other origin to read, and `ownScheme` lets "//host/file" through to it.
 */
export function bundlePolicy(
  owner: Bundle | undefined,
  { devSocket = '', ownScheme = '' } = {},
): Policy {
  const web = `${ownScheme} ${webSources(owner, 'https')}`.trim();
  // ODD denies apps eval. Scenes and widgets have it there, and Pixi needs it.
  const evaluation =
    owner?.manifest.type === 'app' && !mayEvaluate(owner.trust)
      ? "'wasm-unsafe-eval'"
      : "'unsafe-eval'";
  return policy(['camera', 'microphone', 'geolocation'], {
    'default-src': "'self'",
    'script-src': `'self' 'unsafe-inline' ${evaluation} ${web}`,
    'style-src': `'self' 'unsafe-inline' ${web}`,
    'img-src': `'self' data: blob: ${web}`,
    'media-src': `'self' data: blob: ${web}`,
    'font-src': `'self' data: ${web}`,
    'connect-src': `'self' data: blob: ${web} ${webSources(owner, 'wss')} ${devSocket}`,
    // Only our code runs around a container's page, and the navigation guard says where that may go.
    'frame-src': isContainerApp(owner) ? 'http: https:' : `'self' blob: ${web}`,
    'worker-src': "'self' blob:",
    'object-src': "'none'",
    'base-uri': "'self'",
    'form-action': "'self'",
    'frame-ancestors': `'self' ${SHELL_ORIGIN}`,
    // As a wallpaper, a scene has no frame around it to sandbox it, and could open the print dialog.
    ...((!owner || owner.manifest.type === 'scene') && { sandbox: FRAME_SANDBOX }),
    // A page from a disk may load "http://" libraries, and only HTTPS can be allowed.
    ...(owner && importedOf(owner.manifest) && { 'upgrade-insecure-requests': '' }),
  });
}

/** Keeps a container's page from our own schemes and other local servers. The gate decides on HTTPS. */
export function containerPagePolicy(host: string): string {
  const code = "'unsafe-inline' 'unsafe-eval'";
  return `default-src http://${host} ws://${host} https: wss: data: blob: ${code}; object-src 'none'`;
}
