import type { Verb } from '../context';
import { access } from './access';
import { backupAndRestore } from './backup';
import { catalog } from './catalog';
import { container } from './container';
import { dev } from './dev';
import { doctorAndReport } from './doctor';
import { enableAndDisable } from './enable';
import { info } from './info';
import { install } from './install';
import { list } from './list';
import { newBundle } from './new';
import { open } from './open';
import { pack } from './pack';
import { playlist } from './playlist';
import { preview } from './preview';
import { remove } from './remove';
import { rename } from './rename';
import { rollback } from './rollback';
import { settings } from './settings';
import { shop } from './shop';
import { shortcut } from './shortcut';
import { smoke } from './smoke';
import { start } from './start';
import { steam } from './steam';
import { update } from './update';
import { validate } from './validate';
import { verify } from './verify';
import { wallpaper } from './wallpaper';

export const VERBS: Verb[] = [
  start,
  shop,
  validate,
  install,
  list,
  info,
  rename,
  remove,
  enableAndDisable,
  access,
  open,
  shortcut,
  newBundle,
  dev,
  pack,
  preview,
  smoke,
  wallpaper,
  playlist,
  settings,
  steam,
  container,
  catalog,
  update,
  rollback,
  verify,
  backupAndRestore,
  doctorAndReport,
];
