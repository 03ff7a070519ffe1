import { createHooks } from '@wordpress/hooks';
import type { OddEvents } from '../../shared/bundle-globals';
import type { Unsubscribe } from '../../shared/emitter';

type Listener = (payload: unknown) => void;

/** `__odd.events`. As in ODD, its events are WordPress actions, so `wp.hooks` hears them too. */
export class EventBus implements OddEvents {
  readonly hooks = createHooks();
  readonly #subscriptions: { name: string; listener: Listener; namespace: string }[] = [];
  #count = 0;

  on = (name: string, listener: Listener): Unsubscribe => {
    const namespace = `odd/listener-${(this.#count += 1)}`;
    this.#subscriptions.push({ name, listener, namespace });
    this.hooks.addAction(hookName(name), namespace, (payload: unknown) => {
      try {
        listener(payload);
      } catch (error) {
        // One listener must not silence the rest, nor set itself off again.
        if (name !== 'odd.error') reportError(error);
      }
    });
    return () => this.off(name, listener);
  };

  once = (name: string, listener: Listener): Unsubscribe => {
    const stop = this.on(name, (payload) => {
      stop();
      listener(payload);
    });
    return stop;
  };

  off = (name: string, listener: Listener): void => {
    const index = this.#subscriptions.findIndex((s) => s.name === name && s.listener === listener);
    const [removed] = index < 0 ? [] : this.#subscriptions.splice(index, 1);
    if (removed) this.hooks.removeAction(hookName(name), removed.namespace);
  };

  emit = (name: string, payload?: unknown): void => {
    this.hooks.doAction(hookName(name), payload);
  };
}

/** WordPress refuses names such as "app:saved", which a bundle may well use. */
function hookName(name: string): string {
  return name.replace(/^[^a-z]|[^\w.-]/gi, (character) => `x${character.charCodeAt(0)}x`);
}
