import type { BundleType } from '../../../shared/manifest';

export interface Department {
  title: string;
  singular: string;
  tagline: string;
}

export const DEPARTMENTS: Record<BundleType, Department> = {
  scene: {
    title: 'Wallpapers',
    singular: 'Wallpaper',
    tagline: 'Living pictures for your desktop. Tick a few to play them in turn.',
  },
  widget: {
    title: 'Widgets',
    singular: 'Widget',
    tagline: 'Small cards that stay in sight, on your desktop or in the Oddshell window.',
  },
  app: { title: 'Apps', singular: 'App', tagline: 'Tools and games, each in its own window.' },
  'icon-set': {
    title: 'Icon sets',
    singular: 'Icon set',
    tagline: 'New faces for the icons in the Oddshell window.',
  },
  'cursor-set': {
    title: 'Cursors',
    singular: 'Cursor set',
    tagline: 'Light that follows your pointer in the Oddshell window.',
  },
};
