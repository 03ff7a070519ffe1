import type { JSX, RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { useServices } from '../services';
import { Card } from './card';
import type { Item } from './items';
import { rowsInView, type GridMeasures } from './rows-in-view';
import './cards.css';

/** One card is drawn, to be measured, before anything is painted. */
const UNMEASURED: GridMeasures = { columns: 1, pitchPx: 1, scrolledPx: -Infinity, viewPx: 0 };

/** Draws only the cards in view, so that only their pictures are asked for. */
export function CardGrid({ items, mostRows }: { items: Item[]; mostRows?: number }): JSX.Element {
  const { shop } = useServices();
  const grid = useRef<HTMLUListElement>(null);
  const measures = useMeasures(grid);
  const { columns, pitchPx, scrolledPx, viewPx } = measures;
  const count = Math.min(items.length, (mostRows ?? Infinity) * columns);
  const { first, end, total } = rowsInView(count, measures);

  const flashingAt = items.findIndex(({ slug }) => slug === shop.flashing.value);
  useLayoutEffect(() => {
    if (flashingAt < 0 || flashingAt >= count || measures === UNMEASURED) return;
    const top = Math.floor(flashingAt / columns) * pitchPx - scrolledPx;
    // One that is partly in view may be the one that the user has just pressed.
    if (top + pitchPx <= 0 || top >= viewPx)
      pageOf(grid.current)?.scrollBy(0, top - (viewPx - pitchPx) / 2);
  }, [flashingAt, measures === UNMEASURED]);

  function moveFocus(event: KeyboardEvent): void {
    const steps = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns };
    const step = Reflect.get(steps, event.key) as number | undefined;
    const cards = [...(grid.current?.children ?? [])];
    const next = step && cards[cards.findIndex((card) => card.matches(':focus-within')) + step];
    if (!next) return;
    event.preventDefault();
    const same = (event.target as Element).matches('.card-tick') && next.querySelector('input');
    (same || next.querySelector('button'))?.focus({ preventScroll: true });
    next.scrollIntoView({ block: 'nearest' });
  }

  return (
    <ul
      ref={grid}
      class="card-grid"
      style={{ paddingTop: first * pitchPx, paddingBottom: (total - end) * pitchPx }}
      onKeyDown={moveFocus}
    >
      {items.slice(first * columns, end * columns).map((item) => (
        <Card key={item.slug} item={item} />
      ))}
    </ul>
  );
}

const pageOf = (grid: Element | null): Element | null => grid?.closest('.shop-page') ?? null;

/** The style sheet decides the columns and a card's height, and this reads them back. */
function useMeasures(grid: RefObject<HTMLElement>): GridMeasures {
  const [measures, setMeasures] = useState(UNMEASURED);
  useLayoutEffect(() => {
    const [list, page] = [grid.current, pageOf(grid.current)];
    if (!list || !page) return undefined;
    const measure = (): void => {
      const cardPx = list.firstElementChild?.getBoundingClientRect().height;
      // A minimised window has no layout.
      if (!cardPx) return;
      const { gridTemplateColumns, rowGap } = getComputedStyle(list);
      setMeasures({
        columns: gridTemplateColumns.split(' ').length,
        pitchPx: cardPx + parseFloat(rowGap),
        scrolledPx: page.getBoundingClientRect().top - list.getBoundingClientRect().top,
        viewPx: page.clientHeight,
      });
    };
    measure();
    const resizes = new ResizeObserver(measure);
    resizes.observe(page);
    resizes.observe(list);
    page.addEventListener('scroll', measure);
    return () => {
      resizes.disconnect();
      page.removeEventListener('scroll', measure);
    };
  }, []);
  return measures;
}
