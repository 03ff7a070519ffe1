import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { isIP } from 'node:net';
import path from 'node:path';
import { promisify } from 'node:util';
import type { Certificate, Session } from 'electron';
import { inScratchFolder } from '../../system/scratch-folder';

const ERR_CERT_AUTHORITY_INVALID = -202;
const ACCEPT = 0;
const AS_CHROMIUM_DECIDED = -3;
const LONGEST_CHAIN = 8;
const OPENSSL_LIMIT_MS = 10_000;

/**
 * On macOS and Windows, Chromium reads the system's certificates. On Linux it has a store of its
 * own, so where it does not know a signer, the system's OpenSSL judges the chain, name and dates.
 */
export function trustSystemCertificates(session: Session): void {
  if (process.platform !== 'linux') return;
  session.setCertificateVerifyProc(({ errorCode, hostname, certificate }, decide) => {
    if (errorCode !== ERR_CERT_AUTHORITY_INVALID) return decide(AS_CHROMIUM_DECIDED);
    verify(hostname, certificate).then(
      () => decide(ACCEPT),
      () => decide(AS_CHROMIUM_DECIDED),
    );
  });
}

function verify(hostname: string, certificate: Certificate): Promise<unknown> {
  return inScratchFolder(async (folder) => {
    const chain = path.join(folder, 'chain.pem');
    await writeFile(chain, chainOf(certificate).join('\n'));
    const name = [isIP(hostname) ? '-verify_ip' : '-verify_hostname', hostname];
    const strength = ['-purpose', 'sslserver', '-auth_level', '2'];
    const args = ['verify', ...strength, ...name, '-untrusted', chain, chain];
    await promisify(execFile)('openssl', args, { timeout: OPENSSL_LIMIT_MS });
  });
}

function chainOf(certificate: Certificate | undefined, most = LONGEST_CHAIN): string[] {
  return certificate && most > 0
    ? [certificate.data, ...chainOf(certificate.issuerCert, most - 1)]
    : [];
}
