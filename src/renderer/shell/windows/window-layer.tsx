import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { BundleFrame } from '../frames/bundle-frame';
import { useServices } from '../services';
import { Shop } from '../shop/shop';
import { SiteWindow } from '../site/site-window';
import { useArrivalOrder } from '../ui/arrival-order';
import { filled, type Fill } from './geometry';
import { useKeyboardOwner } from './keyboard-owner';
import { SITE_WINDOW } from './window-kinds';
import { styleOf, WindowView } from './window-view';
import './windows.css';

export function WindowLayer(): JSX.Element {
  const { windows, model } = useServices();
  const snap = useSignal<Fill>(null);
  const shown = windows.shown.value;
  const order = useArrivalOrder(windows.openIds.value);
  useKeyboardOwner();

  return (
    <div class="window-layer" data-previewing={model.previewed.value !== null}>
      {order.map((id) => {
        const depth = shown.findIndex((window) => window.id === id);
        const window = shown[depth];
        return (
          window && (
            <WindowView key={id} window={window} depth={depth} snap={snap}>
              {window.app ? (
                <BundleFrame
                  bundle={window.app}
                  onClose={() => void windows.close(id)}
                  onPress={() => windows.focus(id)}
                />
              ) : id === SITE_WINDOW ? (
                <SiteWindow />
              ) : (
                <Shop />
              )}
            </WindowView>
          )
        );
      })}
      {snap.value && (
        <div
          key="snap"
          class="snap-preview"
          style={styleOf(filled(snap.value, windows.area.value))}
        />
      )}
    </div>
  );
}
