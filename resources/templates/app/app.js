// Under ODD all apps share one localStorage, so each key starts with odd.<slug>.
const NOTE_KEY = 'odd.my-bundle.note';

const note = /** @type {HTMLInputElement} */ (document.querySelector('input'));
note.value = localStorage.getItem(NOTE_KEY) ?? '';
note.addEventListener('input', () => localStorage.setItem(NOTE_KEY, note.value));

/** @param {string} route A WordPress REST route. The site may live in a subfolder. */
async function read(route) {
  const site = location.pathname.split('/odd-app/')[0];
  const nonce = new URLSearchParams(location.search).get('_wpnonce') ?? '';
  const response = await fetch(`${site}/wp-json/${route}`, { headers: { 'X-WP-Nonce': nonce } });
  if (!response.ok) throw new Error(`${route} answered ${response.status}`);
  return response.json();
}

for (const post of await read('wp/v2/posts?per_page=5')) {
  const item = document.createElement('li');
  const title = new DOMParser().parseFromString(post.title.rendered, 'text/html');
  item.textContent = title.body.textContent;
  document.querySelector('ul')?.append(item);
}

export {};
