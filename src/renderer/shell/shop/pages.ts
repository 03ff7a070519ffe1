import { CircleHelp, House, ListVideo, Settings, type LucideIcon } from 'lucide-preact';
import type { BundleType } from '../../../shared/manifest';
import type { ShopPage } from '../../../shared/shop';
import { TYPE_ICONS } from '../ui/icon-tile';
import { DEPARTMENTS } from './departments';

interface Page {
  title: string;
  icon: LucideIcon;
}

const department = (type: BundleType): Page => ({
  title: DEPARTMENTS[type].title,
  icon: TYPE_ICONS[type],
});

export const PAGES: Record<ShopPage, Page> = {
  home: { title: 'Home', icon: House },
  scene: department('scene'),
  playlists: { title: 'Playlists', icon: ListVideo },
  widget: department('widget'),
  app: department('app'),
  'icon-set': department('icon-set'),
  'cursor-set': department('cursor-set'),
  settings: { title: 'Settings', icon: Settings },
  help: { title: 'Help', icon: CircleHelp },
};
