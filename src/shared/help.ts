/** The Help menu and Settings both list these. */
export const HELP_LABELS = {
  guide: 'Guide',
  logFolder: 'Open log folder',
  report: 'Save a report…',
  updates: 'Check for updates…',
  about: 'About Oddshell',
};

export type HelpTopic = keyof typeof HELP_LABELS;
export const HELP_TOPICS = Object.keys(HELP_LABELS) as HelpTopic[];

/** Under the shell's origin. The build makes one page of the docs and the licences. */
export const MANUAL_PAGE = 'manual/index.html';
