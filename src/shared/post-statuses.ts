export const STATUS_NAMES: Record<string, string> = {
  publish: 'Published',
  future: 'Scheduled',
  draft: 'Draft',
  pending: 'Pending',
  private: 'Private',
  trash: 'Trash',
};

/** Those that a request may set. The trash is reached by deleting. */
export const LIVE_STATUSES = Object.keys(STATUS_NAMES).filter((status) => status !== 'trash');
