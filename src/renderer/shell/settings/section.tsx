import type { ComponentChildren, JSX } from 'preact';

export function Section(props: { title: string; children: ComponentChildren }): JSX.Element {
  return (
    <section class="shop-section" aria-label={props.title}>
      <h2>{props.title}</h2>
      <div class="settings-group">{props.children}</div>
    </section>
  );
}
