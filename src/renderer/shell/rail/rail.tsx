import { Plus } from 'lucide-preact';
import type { JSX } from 'preact';
import { useServices } from '../services';
import { useArrivalOrder } from '../ui/arrival-order';
import './rail.css';
import { WidgetCard } from './widget-card';

/** Holds every widget, even those dragged out of it, which it merely stops laying out. */
export function Rail(): JSX.Element {
  const { widgets, shop } = useServices();
  const shown = widgets.shown.value;
  const slugs = shown.map(({ slug }) => slug);
  return (
    <aside class="rail" aria-label="Widgets">
      {useArrivalOrder(slugs).map((slug) => {
        const order = slugs.indexOf(slug);
        const widget = shown[order];
        return widget && <WidgetCard key={slug} widget={widget} order={order} />;
      })}
      <button
        key="add"
        class="rail-add row"
        style={{ order: shown.length }}
        onClick={() => shop.open('widget')}
      >
        <Plus size={14} /> Add a widget
      </button>
    </aside>
  );
}
