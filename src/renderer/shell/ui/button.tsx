import type { LucideIcon } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import './controls.css';

interface ButtonProps {
  children: ComponentChildren;
  onClick?: () => void;
  icon?: LucideIcon;
  kind?: 'plain' | 'primary' | 'danger';
  type?: 'button' | 'submit';
  disabled?: boolean;
  autofocus?: boolean;
}

export function Button(props: ButtonProps): JSX.Element {
  const { children, icon: Icon, kind = 'plain', type = 'button', ...rest } = props;
  return (
    <button class="button" data-kind={kind} type={type} {...rest}>
      {Icon && <Icon size={15} />}
      {children}
    </button>
  );
}

interface IconButtonProps {
  icon: LucideIcon;
  label: string;
  onClick: (event: MouseEvent) => void;
  isPressed?: boolean;
}

export function IconButton({
  icon: Icon,
  label,
  onClick,
  isPressed,
}: IconButtonProps): JSX.Element {
  return (
    <button
      class="icon-button"
      type="button"
      aria-label={label}
      aria-pressed={isPressed}
      title={label}
      onClick={onClick}
    >
      <Icon size={15} />
    </button>
  );
}
