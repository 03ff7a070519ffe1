import type { LucideIcon } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import './controls.css';

interface ButtonProps {
  children: ComponentChildren;
  onClick?: (event: MouseEvent) => void;
  icon?: LucideIcon;
  kind?: 'plain' | 'primary' | 'danger';
  type?: 'button' | 'submit';
  disabled?: boolean;
  autofocus?: boolean;
}

export function Button(props: ButtonProps): JSX.Element {
  const { children, icon: Icon, kind = 'plain', type = 'button', ...rest } = props;
  // The attribute works only as a dialog opens, and this button may come later.
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (props.autofocus) button.current?.focus({ preventScroll: true });
  }, []);
  return (
    <button ref={button} class="button" data-kind={kind} type={type} {...rest}>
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
