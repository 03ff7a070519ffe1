import type { Verb } from '../context';
import { doctor } from './doctor';
import { enableAndDisable } from './enable';
import { info } from './info';
import { install } from './install';
import { list } from './list';
import { open } from './open';
import { remove } from './remove';
import { smoke } from './smoke';
import { start } from './start';
import { validate } from './validate';
import { wallpaper } from './wallpaper';

export const VERBS: Verb[] = [
  start,
  validate,
  install,
  list,
  info,
  remove,
  enableAndDisable,
  open,
  smoke,
  wallpaper,
  doctor,
];
