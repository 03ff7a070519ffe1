import { png } from '../../support/bundles';
import { ask, asVisitor, list, read } from './case';

const PICTURE = png(8, 6, [255, 0, 0]);
const named = (name: string, type = 'image/png') => ({
  headers: { 'Content-Type': type, 'Content-Disposition': `attachment; filename="${name}"` },
});

const form = new FormData();
form.set('file', new File([PICTURE], 'Red dot.png', { type: 'image/png' }));
form.set('title', 'From a form');
form.set('alt_text', 'A red dot');

export const MEDIA_CASES = [
  ask('POST /wp/v2/media', PICTURE, { ...named('Red dot.png'), as: 'picture' }),
  ask('POST /wp/v2/media?post=#harbour', form, { as: 'attached' }),
  ask('POST /wp/v2/media', 'Plain words', named('notes.txt', 'text/plain')),
  ask('POST /wp/v2/media', 'echo', named('run.php', 'text/plain')),
  ask('POST /wp/v2/media', PICTURE, { headers: { 'Content-Type': 'image/png' } }),
  ask('POST /wp/v2/media'),
  ask('POST /wp/v2/media/#picture', {
    caption: 'Small',
    description: 'Very small',
    alt_text: 'Dot',
  }),
  ...read('media/#picture', 'media/#attached?context=embed', 'media/9999'),
  ...list('media', 'slug', [
    'orderby=id',
    'media_type=image&orderby=id',
    'mime_type=text/plain',
    'parent=#harbour',
  ]),
  ask('POST /wp/v2/posts/#long?_fields=featured_media', { featured_media: '#picture' }),
  ...read('posts/#long?_embed=wp:featuredmedia'),
  ...asVisitor(ask('POST /wp/v2/media', PICTURE, named('a.png'))),
  ask('DELETE /wp/v2/media/#picture'),
  ask('DELETE /wp/v2/media/#picture?force=true'),
  ...read('posts/#long?_fields=featured_media'),
];
