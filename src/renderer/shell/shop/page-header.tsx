import type { ComponentChildren, JSX } from 'preact';

export function PageHeader(props: {
  title: string;
  tagline?: string;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <div class="page-header">
      <h1>{props.title}</h1>
      <div class="row">{props.children}</div>
      {props.tagline && <p class="soft">{props.tagline}</p>}
    </div>
  );
}
