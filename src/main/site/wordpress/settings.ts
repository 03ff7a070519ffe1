import type { SiteDatabase } from './database';
import { isTimeZone } from './dates';
import { email, flag, integer, matching, openOrClosed, text, type Arg } from './rest/args';
import { assertSignedIn, EDIT, on, type Call, type Reply, type Routes } from './rest/route';

const DEFAULTS = {
  title: 'My Site',
  description: '',
  email: 'admin@example.com',
  timezone: '',
  date_format: 'F j, Y',
  time_format: 'g:i a',
  start_of_week: 1,
  language: 'en_US',
  use_smilies: true,
  default_category: 1,
  default_post_format: '0',
  posts_per_page: 10,
  show_on_front: 'posts',
  page_on_front: 0,
  page_for_posts: 0,
  default_ping_status: 'open',
  default_comment_status: 'open',
  site_logo: null as number | null,
  site_icon: 0,
};

export type Settings = typeof DEFAULTS;

const ARGS: { [Name in keyof Settings]: Arg<Settings[Name] | undefined> } = {
  title: text,
  description: text,
  email,
  timezone: matching('timezone', isTimeZone, 'Invalid time zone.'),
  date_format: text,
  time_format: text,
  start_of_week: integer,
  language: text,
  use_smilies: flag,
  default_category: integer,
  default_post_format: text,
  posts_per_page: integer,
  show_on_front: text,
  page_on_front: integer,
  page_for_posts: integer,
  default_ping_status: openOrClosed,
  default_comment_status: openOrClosed,
  site_logo: integer,
  site_icon: integer,
};

export function readSettings(db: SiteDatabase): Settings {
  const rows = db.rows<{ name: string; json: string }>('SELECT * FROM settings');
  const stored = rows.map(({ name, json }): [string, unknown] => [name, JSON.parse(json)]);
  return { ...DEFAULTS, ...Object.fromEntries(stored) };
}

function answer(call: Call, changes: object): Reply {
  assertSignedIn(call);
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) continue;
    call.db.run('REPLACE INTO settings VALUES (?, ?)', name, JSON.stringify(value));
  }
  return { body: { ...readSettings(call.db), url: call.home } };
}

export const SETTINGS_ROUTES: Routes = {
  settings: [on('GET', {}, answer), on(EDIT, ARGS, answer)],
};
