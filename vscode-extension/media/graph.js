// The page of the graph panel. src/views/graphPanel.ts is the other side.
const vscode = acquireVsCodeApi();
const canvas = document.querySelector('main');
const argument = document.getElementById('argument');
const problem = document.getElementById('problem');

window.addEventListener('message', ({ data }) => {
  if (data.argument !== undefined) argument.value = data.argument;
  problem.textContent = data.problem ?? '';
  if (!data.svg) return;
  // The editor's theme gives the colours here, in place of the picture's own style sheet.
  const plain = data.svg.replace(/<style>.*?<\/style>/s, '');
  canvas.replaceChildren(new DOMParser().parseFromString(plain, 'image/svg+xml').documentElement);
  for (const node of canvas.querySelectorAll('.node')) node.setAttribute('tabindex', '0');
});

function select({ target }) {
  const node = target.closest('[data-node]');
  if (node) vscode.postMessage({ kind: 'select', node: Number(node.dataset.node) });
}

canvas.addEventListener('click', select);
canvas.addEventListener('keydown', (event) => event.key === 'Enter' && select(event));
argument.addEventListener('change', () =>
  vscode.postMessage({ kind: 'argument', text: argument.value }),
);
vscode.postMessage({ kind: 'ready' });
