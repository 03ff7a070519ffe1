import { existsSync, readdirSync, realpathSync, renameSync, unlinkSync } from 'node:fs';
import path from 'node:path';
import { ROOT } from './npm.js';

const NAME = 'oddshell';

/**
 * To build a git URL, npm runs a second "npm install" in a temporary clone. Under --global, that one
 * is global too: it sets aside the folder that the first is filling, and links the clone in its
 * place. The clone is then deleted, and the command with it. This puts the folder back.
 * @returns {void}
 */
export function undoLinkToClone() {
  const { _PACOTE_NO_PREPARE_: isGitBuild, npm_config_global_prefix: prefix } = process.env;
  if (!isGitBuild || !prefix) return;
  const packages = path.join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules');
  const link = path.join(packages, NAME);
  if (!existsSync(link) || realpathSync(link) !== realpathSync(ROOT)) return;
  const setAside = readdirSync(packages).find((name) => name.startsWith(`.${NAME}-`));
  if (!setAside) return;
  unlinkSync(link);
  renameSync(path.join(packages, setAside), link);
}
