/** Carries frame messages between the main process and a page that has no shell around it. */
export const RELAY_CHANNEL = 'oddshell:relay';
