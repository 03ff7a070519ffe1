const TICKED_URL = '/wp-json/odd/v1/apps/store/welcome-tour/ticked';
const boxes = [...document.querySelectorAll('input')];

async function restore(): Promise<void> {
  const { value } = (await (await fetch(TICKED_URL)).json()) as { value: string[] | null };
  for (const box of boxes) box.checked ||= value?.includes(box.name) ?? false;
}

async function save(): Promise<void> {
  const value = boxes.filter(({ checked }) => checked).map(({ name }) => name);
  const headers = { 'Content-Type': 'application/json' };
  await fetch(TICKED_URL, { method: 'PUT', headers, body: JSON.stringify({ value }) });
}

document.addEventListener('change', () => void save());
document.querySelector('button')?.addEventListener('click', () => {
  const { api } = Reflect.get(parent, '__odd') as { api: { openPanel: () => void } };
  api.openPanel();
});
void restore();

export {};
