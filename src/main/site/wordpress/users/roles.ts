const names = (list: string): string[] => list.split(/\s+/);

/** What each role may do beyond the role before it. They are only reported: nobody signs in. */
const GAINS = {
  subscriber: names('read level_0'),
  contributor: names('edit_posts delete_posts level_1'),
  author: names('upload_files publish_posts edit_published_posts delete_published_posts level_2'),
  editor: names(`moderate_comments manage_categories manage_links unfiltered_html edit_others_posts
    delete_others_posts read_private_posts edit_private_posts delete_private_posts edit_pages
    publish_pages delete_pages edit_others_pages delete_others_pages edit_published_pages
    delete_published_pages read_private_pages edit_private_pages delete_private_pages
    level_3 level_4 level_5 level_6 level_7`),
  administrator: names(`manage_options import export unfiltered_upload edit_dashboard edit_files
    update_core list_users create_users edit_users promote_users remove_users delete_users
    activate_plugins install_plugins update_plugins edit_plugins delete_plugins switch_themes
    install_themes update_themes edit_themes delete_themes edit_theme_options
    level_8 level_9 level_10`),
};

export const ROLES = Object.keys(GAINS);

export function capabilitiesOf(role: string): Record<string, true> {
  const gained = Object.values(GAINS).slice(0, ROLES.indexOf(role) + 1);
  return Object.fromEntries([...gained.flat(), role].map((name) => [name, true]));
}
