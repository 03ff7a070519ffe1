document.querySelector('button')?.addEventListener('click', () => {
  const { api } = Reflect.get(parent, '__odd') as { api: { openPanel: () => void } };
  api.openPanel();
});

export {};
