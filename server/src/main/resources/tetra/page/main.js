/** @import { Call } from './trace.js' */
import { CallTree } from './callTree.js';
import { around, button, element, withCode } from './dom.js';
import { GraphPane } from './graphPane.js';
import { PicturePane } from './picturePane.js';
import { RewritingPane } from './rewritingPane.js';
import { SourceView } from './sourceView.js';
import { keyOf, Stepper } from './stepper.js';
import { Summary } from './summary.js';
import { Trace } from './trace.js';

const PAGE_ROWS = 20;

const trace = new Trace(JSON.parse(document.getElementById('trace')?.textContent ?? ''));
const tree = new CallTree(trace, select);
const stepper = new Stepper(trace, select);
const summary = new Summary(trace, select);
const source = new SourceView(trace);
const panes = [
  ...(trace.data.graphs.length > 0 ? [new GraphPane(trace, (place) => source.point(place))] : []),
  ...(trace.calls.some((call) => call.pictures) ? [new PicturePane(trace)] : []),
  ...(trace.data.rules ? [new RewritingPane(trace)] : []),
];
const search = element('input');
const matches = element('output', 'faint');
let selected = trace.call(0);

/** @param {Call} call */
function select(call) {
  selected = call;
  for (const view of [tree, stepper, summary, ...panes, source]) view.show(call);
}

function filter() {
  const count = tree.search(search.value);
  matches.value = search.value.trim() ? trace.word('found', count) : '';
}

function switchTheme() {
  const { style } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  style.colorScheme = (style.colorScheme || system) === 'dark' ? 'light' : 'dark';
}

/** @type {Record<string, (() => void) | undefined>} */
const LIST_KEYS = {
  ArrowDown: () => tree.move(1),
  ArrowUp: () => tree.move(-1),
  PageDown: () => tree.move(PAGE_ROWS),
  PageUp: () => tree.move(-PAGE_ROWS),
  Escape: () => {
    search.value = '';
    filter();
    tree.element.focus();
  },
};

/**
 * @param {KeyboardEvent} event
 * @returns {boolean} whether the page has used the key
 */
function press(event) {
  if (event.ctrlKey || event.metaKey || event.altKey) return false;
  const key = keyOf(event);
  const listAction = LIST_KEYS[key];
  if (listAction) listAction();
  else if (event.target === search) {
    if (event.key !== 'Enter') return false;
    tree.move(event.shiftKey ? -1 : 1);
  } else if (key === 'Slash' || event.key === '/') search.select();
  else if (key === 'Space' && !around(event, 'button')) tree.toggle(selected);
  else return stepper.press(key);
  return true;
}

search.type = 'search';
search.placeholder = search.ariaLabel = trace.word('search');
search.addEventListener('input', filter);
document.addEventListener('keydown', (event) => press(event) && event.preventDefault());
document.body.append(
  element(
    'header',
    '',
    element('h1', '', trace.data.title),
    stepper.element,
    button('◐', trace.word('theme'), switchTheme),
  ),
  ...trace.data.notes.map((note) => element('p', 'notice', ...withCode(note))),
  element(
    'div',
    'panels',
    element('aside', '', element('div', 'search', search, matches), tree.element),
    element(
      'main',
      '',
      summary.element,
      element('div', 'panes', source.element, ...panes.map((pane) => pane.element)),
    ),
  ),
  element('footer', 'faint', trace.word('keys')),
);
select(trace.originOf(selected) ?? (selected.pictures ? selected : (trace.calls[1] ?? selected)));
tree.element.focus();
