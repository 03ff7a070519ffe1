import type { LucideIcon } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';

export function EmptyState(props: {
  icon: LucideIcon;
  title: string;
  hint: string;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <div class="empty-state">
      <props.icon size={30} />
      <h2>{props.title}</h2>
      <p class="soft">{props.hint}</p>
      {props.children}
    </div>
  );
}
