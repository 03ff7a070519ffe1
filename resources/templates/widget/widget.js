// Under ODD all widgets share one page, so everything here stays inside a function.
(function () {
  'use strict';

  /** @type {import('oddshell').MountWidget} */
  const mount = (container, ctx) => {
    const tally = document.createElement('output');
    const button = document.createElement('button');
    const stored = () => Number(ctx.storage.get('tally'));

    tally.textContent = String(stored());
    button.textContent = 'Add one';
    button.addEventListener('click', () => {
      ctx.storage.set('tally', stored() + 1);
      tally.textContent = String(stored());
    });
    container.classList.add('odd-my-bundle');
    container.append(tally, button);

    // Called when the widget leaves the desktop. Stop any timers here.
    return () => container.replaceChildren();
  };

  window.desktopModeWidgets = window.desktopModeWidgets || {};
  window.desktopModeWidgets['odd/my-bundle'] = mount;
})();
