import { Notification } from 'electron';
import { ownIcon } from '../../shell/own-icon';
import type { Notify } from './notifier';

/** One that has been garbage collected no longer hears its click. */
const showing = new Set<Notification>();

export const showSystemNotification: Notify = ({ title, body, onClick }) => {
  if (!Notification.isSupported()) return () => undefined;
  const notification = new Notification({ title, body, icon: ownIcon(), silent: true });
  showing.add(notification);
  notification.on('click', onClick).show();
  return () => {
    showing.delete(notification);
    notification.close();
  };
};
