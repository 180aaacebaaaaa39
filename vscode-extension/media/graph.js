// The page of the graph panel. src/views/graphPanel.ts is the other side.
/** @import { Playback } from '../../server/src/main/resources/tetra/page/tickPlayer.js' */
import { GraphView } from '../../server/src/main/resources/tetra/page/graphView.js';
import { TickPlayer } from '../../server/src/main/resources/tetra/page/tickPlayer.js';

const vscode = acquireVsCodeApi();
const main = /** @type {HTMLElement} */ (document.querySelector('main'));
const argument = /** @type {HTMLInputElement} */ (document.getElementById('argument'));
const problem = /** @type {HTMLElement} */ (document.getElementById('problem'));
const offer = /** @type {HTMLElement} */ (document.querySelector('footer'));
const offerText = /** @type {HTMLElement} */ (offer.querySelector('span'));
const offerButton = /** @type {HTMLElement} */ (offer.querySelector('button'));
const view = new GraphView({
  words: JSON.parse(main.dataset.words ?? ''),
  onSave: (svg) => vscode.postMessage({ kind: 'save', svg }),
  onSelect: (node) => vscode.postMessage({ kind: 'select', node }),
});
const player = new TickPlayer(view);
main.append(view.element);

let shown = '';
let playsNext = false;

/**
 * The same picture again must not stop the player.
 * @param {{svg: string, playback?: Playback, offer?: {text: string, action?: string}}} picture
 */
function show({ svg, playback, offer: offered }) {
  offer.hidden = !offered;
  offerText.textContent = offered?.text ?? '';
  offerButton.textContent = offered?.action ?? '';
  offerButton.hidden = !offered?.action;
  const content = JSON.stringify([svg, playback]);
  if (content === shown) return;
  shown = content;
  view.show(svg);
  player.show(playback);
  if (playsNext) player.play();
  playsNext = false;
}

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
  if (data.svg) show(data);
  if (data.current !== undefined) markCurrent(data.current);
});
argument.addEventListener('change', () =>
  vscode.postMessage({ kind: 'argument', text: argument.value }),
);
offerButton.addEventListener('click', () => {
  playsNext = true;
  vscode.postMessage({ kind: 'schedule' });
});
vscode.postMessage({ kind: 'ready' });
