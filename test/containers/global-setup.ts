import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { ensureFile, ensureProgram } from '../../src/main/electron-runtime/linux-packages';
import { writeFiles } from '../support/folder';
import setUpElectron from '../support/global-setup';
import { temporaryFolder } from '../support/scratch';

const PACKAGES = ['podman', 'runc', 'slirp4netns', 'docker-registry'];

/** A Podman with a store of its own, so that the tests see no image or container of the user's. */
export default async function globalSetup() {
  if (process.platform !== 'linux') throw new Error("These tests use Debian's Podman.");
  const removeScratch = await setUpElectron();
  for (const name of PACKAGES) ensureProgram(name, name);
  ensureProgram('busybox', 'busybox-static');
  ensureProgram('htpasswd', 'apache2-utils');
  ensureFile('/usr/lib/podman/aardvark-dns', ['netavark', 'aardvark-dns', 'iptables']);

  const folder = temporaryFolder();
  writeFiles(folder, {
    'containers.conf': `[containers]
      netns = "slirp4netns"
      default_ulimits = ["nofile=1024:1024", "nproc=1024:1024"]
      [network]
      network_backend = "netavark"
      network_config_dir = "${folder}/networks"
      [engine]
      runtime = "runc"
      tmp_dir = "${folder}/tmp"`,
    'storage.conf': `[storage]
      driver = "vfs"
      graphroot = "${folder}/store"
      runroot = "${folder}/run"`,
  });
  Object.assign(process.env, {
    CONTAINERS_CONF: path.join(folder, 'containers.conf'),
    CONTAINERS_STORAGE_CONF: path.join(folder, 'storage.conf'),
    ODDSHELL_CONTAINER_ENGINE: 'podman',
  });
  return () => {
    execFileSync('podman', ['rm', '--all', '--force', '--time=0']);
    removeScratch();
  };
}
