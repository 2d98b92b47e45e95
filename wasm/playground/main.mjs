// Shows what the worker makes of the form. The user's text is only ever set as text.

/** @import { Report, Settings } from './worker.mjs' */

/** @type {(id: string) => any} */
const byId = (id) => document.getElementById(id);

/** @type {HTMLFormElement} */
const form = byId('settings');
const worker = new Worker(new URL('worker.mjs', import.meta.url), { type: 'module' });

let isBusy = false;
let isStale = false;

/** Changes made while the worker is busy cost one more compilation, however many they are. */
function compile() {
  isStale = isBusy;
  if (isBusy) return;
  isBusy = true;
  worker.postMessage(/** @type {Settings} */ (Object.fromEntries(new FormData(form))));
}

/** @param {Report} report */
function show({ output, problems, sizes }) {
  Object.assign(byId('output'), { value: output, placeholder: '' });
  const items = problems.map(({ kind, text }) =>
    Object.assign(document.createElement('li'), { className: kind, textContent: text }),
  );
  byId('problems').replaceChildren(...items);
  for (const name of /** @type {const} */ (['input', 'output', 'gzip'])) {
    byId(`${name}-size`).textContent = sizes ? `${sizes[name].toLocaleString('en')} B` : '–';
  }
}

worker.addEventListener('message', ({ data }) => {
  show(data);
  isBusy = false;
  if (isStale) compile();
});
worker.addEventListener('error', () => {
  show({ output: '', problems: [{ kind: 'error', text: 'Could not load honecss. Run `npm run build:wasm`.' }] });
});
form.addEventListener('input', compile);
form.addEventListener('submit', (event) => event.preventDefault());
compile();
