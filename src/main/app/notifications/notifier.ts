import type { Unsubscribe } from '../../../shared/emitter';
import type { PreferenceStore } from '../../preferences/preference-store';

const MOST_TOPICS = 500;

export interface SystemNotice {
  title: string;
  body: string;
  onClick: () => void;
}

/** Gives the way to withdraw it. */
export type Notify = (notice: SystemNotice) => Unsubscribe;

/** True only the first time that this data folder is asked about a topic. */
export function isFirstTime(preferences: PreferenceStore, topic: string): boolean {
  const { notified } = preferences.current;
  if (notified.includes(topic)) return false;
  preferences.update({ notified: [topic, ...notified].slice(0, MOST_TOPICS) });
  return true;
}
