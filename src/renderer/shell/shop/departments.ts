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
    tagline: 'Living scenes, behind everything.',
  },
  widget: { title: 'Widgets', singular: 'Widget', tagline: 'Small cards that stay in sight.' },
  app: { title: 'Apps', singular: 'App', tagline: 'Tools and games, each in its own window.' },
  'icon-set': {
    title: 'Icon sets',
    singular: 'Icon set',
    tagline: "New faces for the desktop's own icons.",
  },
  'cursor-set': {
    title: 'Cursors',
    singular: 'Cursor set',
    tagline: 'Light that follows your pointer.',
  },
};
