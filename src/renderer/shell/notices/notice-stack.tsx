import { CircleAlert, CircleCheck, Info, ShieldAlert, X, type LucideIcon } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { useServices } from '../services';
import { Button, IconButton } from '../ui/button';
import type { Notice, Tone } from './notices';
import './notices.css';

const ICONS: Record<Tone, LucideIcon> = {
  info: Info,
  success: CircleCheck,
  warning: ShieldAlert,
  error: CircleAlert,
};

/** The notices of one app, or else all those that are about no app. */
export function NoticeStack({ app }: { app?: string }): JSX.Element {
  const { notices } = useServices();
  useLayoutEffect(() => (app === undefined ? undefined : notices.openFor(app)), [app]);
  const its = notices.shown.value.filter((notice) => notice.app === app);
  // A small window scrolls its notices, so there the newest comes first.
  const ordered = app === undefined ? its : its.toReversed();
  return (
    <div class="notices" role="status" aria-label="Notices">
      {ordered.map((notice) => (
        <NoticeCard key={`${notice.from ?? ''} ${notice.text}`} notice={notice} />
      ))}
    </div>
  );
}

function NoticeCard({ notice }: { notice: Notice }): JSX.Element {
  const { notices } = useServices();
  const { from, text, tone = 'info', action } = notice;
  const Icon = ICONS[tone];
  const act = async (): Promise<void> => {
    notices.dismiss(notice);
    if ((await action?.run()) === false) notices.show(notice);
  };
  return (
    <div class="notice" data-tone={tone}>
      <Icon size={18} />
      <div class="grow">
        {from && <strong class="one-line">{from}</strong>}
        <p>{text}</p>
      </div>
      {action && (
        <Button kind="primary" onClick={() => void act()}>
          {action.label}
        </Button>
      )}
      <IconButton icon={X} label="Dismiss" onClick={() => notices.dismiss(notice)} />
    </div>
  );
}
