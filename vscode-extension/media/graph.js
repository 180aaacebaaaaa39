// The page of the graph panel. src/views/graphPanel.ts is the other side.
import { GraphView } from '../../server/src/main/resources/tetra/page/graphView.js';

const vscode = acquireVsCodeApi();
const main = /** @type {HTMLElement} */ (document.querySelector('main'));
const argument = /** @type {HTMLInputElement} */ (document.getElementById('argument'));
const problem = /** @type {HTMLElement} */ (document.getElementById('problem'));
const view = new GraphView({
  words: JSON.parse(main.dataset.words ?? ''),
  onSave: (svg) => vscode.postMessage({ kind: 'save', svg }),
  onSelect: (node) => vscode.postMessage({ kind: 'select', node }),
});
main.append(view.element);

/** @param {number | null} index of the node at the editor's cursor */
function markCurrent(index) {
  for (const node of view.find('.node')) {
    const isCurrent = node.getAttribute('data-node') === String(index);
    if (node.classList.toggle('at-cursor', isCurrent))
      node.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }
}

window.addEventListener('message', ({ data }) => {
  if (data.argument !== undefined) argument.value = data.argument;
  if (data.svg || data.problem) problem.textContent = data.problem ?? '';
  if (data.svg) view.show(data.svg);
  if (data.current !== undefined) markCurrent(data.current);
});
argument.addEventListener('change', () =>
  vscode.postMessage({ kind: 'argument', text: argument.value }),
);
vscode.postMessage({ kind: 'ready' });
