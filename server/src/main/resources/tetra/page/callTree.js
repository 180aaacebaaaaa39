/** @import { Call, Trace } from './trace.js' */
import { around, element } from './dom.js';
import { item } from './trace.js';

const ROW_HEIGHT = 22;
const INDENT = 14;

/** The share of the width that indentation may take, however deep the rows on the screen are. */
const INDENT_SHARE = 0.3;

/** The calls as a tree, or those that match a search. Only the rows on the screen are elements. */
export class CallTree {
  #trace;
  #onSelect;
  #sizer = element('div', 'rows');

  /** A tail call stays at the depth of the call that it replaced. */
  #depths = [0];

  /** @type {Set<Call>} */
  #folded = new Set();

  /** @type {Call[]} */
  #rows = [];

  /** @type {string[] | undefined} */
  #searchable;
  #query = '';
  #selected;

  /**
   * @param {Trace} trace
   * @param {(call: Call) => void} onSelect
   */
  constructor(trace, onSelect) {
    this.#trace = trace;
    this.#onSelect = onSelect;
    this.#selected = trace.call(0);
    for (const call of trace.calls.slice(1)) {
      this.#depths.push(item(this.#depths, call.parent) + (call.tail ? 0 : 1));
    }
    this.element = element('div', 'tree', this.#sizer);
    this.element.tabIndex = 0;
    this.element.role = 'tree';
    this.element.ariaLabel = trace.word('calls');
    this.element.addEventListener('scroll', () => this.#draw());
    this.element.addEventListener('click', (event) => this.#click(event));
    new ResizeObserver(() => this.#draw()).observe(this.element);
    this.#list();
  }

  /** @param {Call} call */
  show(call) {
    this.#selected = call;
    const foldedBefore = this.#folded.size;
    for (let up = this.#trace.parentOf(call); up && foldedBefore; up = this.#trace.parentOf(up)) {
      this.#folded.delete(up);
    }
    if (this.#folded.size < foldedBefore) this.#list();
    this.#reveal();
  }

  /**
   * Lists the calls whose line has this text, or the call `#12`. An empty text gives the tree back.
   * @param {string} query
   * @returns {number} how many there are
   */
  search(query) {
    this.#query = query.trim().toLowerCase();
    this.#list();
    this.element.scrollTop = 0;
    this.#reveal();
    return this.#rows.length;
  }

  /**
   * Selects the row so far below the selected one, or else the first.
   * @param {number} distance
   */
  move(distance) {
    const from = this.#rows.indexOf(this.#selected);
    const to = from < 0 ? 0 : Math.max(0, Math.min(this.#rows.length - 1, from + distance));
    const call = this.#rows[to];
    if (call) this.#onSelect(call);
  }

  /** @param {Call} call */
  toggle(call) {
    if (!this.#folded.delete(call)) this.#folded.add(call);
    this.#list();
    if (this.#trace.isWithin(this.#selected, call)) this.#onSelect(call);
    this.#draw();
  }

  #list() {
    this.#rows = this.#query ? this.#matches() : this.#unfolded();
    this.#sizer.style.height = `${this.#rows.length * ROW_HEIGHT}px`;
  }

  #matches() {
    const trace = this.#trace;
    if (/^#\d+$/.test(this.#query)) return trace.calls.filter(({ id }) => `#${id}` === this.#query);
    const lines = (this.#searchable ??= trace.calls.map((call) =>
      `${trace.nameOf(call)} ${trace.text(call.argument)} ⇒ ${trace.text(call.result)}`.toLowerCase(),
    ));
    return trace.calls.filter(({ id }) => id > 0 && item(lines, id).includes(this.#query));
  }

  #unfolded() {
    const rows = [];
    const waiting = [this.#trace.call(0)];
    for (let call = waiting.pop(); call; call = waiting.pop()) {
      rows.push(call);
      if (this.#folded.has(call)) continue;
      for (const child of this.#trace.childrenOf(call).toReversed()) waiting.push(child);
    }
    return rows;
  }

  #reveal() {
    const top = this.#rows.indexOf(this.#selected) * ROW_HEIGHT;
    const { scrollTop, clientHeight } = this.element;
    if (top >= 0 && clientHeight > 0) {
      const lowest = top + 3 * ROW_HEIGHT - clientHeight;
      this.element.scrollTop = Math.min(top - 2 * ROW_HEIGHT, Math.max(scrollTop, lowest));
    }
    this.#draw();
  }

  #draw() {
    const { scrollTop, clientHeight, clientWidth } = this.element;
    const first = Math.floor(scrollTop / ROW_HEIGHT);
    const shown = this.#rows.slice(first, first + Math.ceil(clientHeight / ROW_HEIGHT) + 1);
    const depths = shown.map(({ id }) => (this.#query ? 0 : item(this.#depths, id)));
    const least = Math.min(...depths);
    const indent = Math.min(INDENT, (clientWidth * INDENT_SHARE) / (Math.max(...depths) - least));
    const rows = shown.map((call, i) => {
      const row = this.#row(call);
      row.style.top = `${(first + i) * ROW_HEIGHT}px`;
      row.style.paddingLeft = `${(item(depths, i) - least) * indent}px`;
      return row;
    });
    this.#sizer.replaceChildren(...rows);
    this.element.setAttribute('aria-activedescendant', `call-${this.#selected.id}`);
  }

  /** @param {Call} call */
  #row(call) {
    const trace = this.#trace;
    const folds = !this.#query && trace.childrenOf(call).length > 0;
    const isOpen = !this.#folded.has(call);
    const row = element('div', 'row', element('span', 'fold', !folds ? '' : isOpen ? '▾' : '▸'));
    if (call.tail) row.append(element('span', 'faint', '↳'));
    row.append(
      element('span', 'function', trace.nameOf(call)),
      element('span', 'argument', trace.text(call.argument)),
    );
    if (call.result >= 0) row.append(element('span', 'result', `⇒ ${trace.text(call.result)}`));
    if (call.cause) row.append(element('span', 'origin', '✗'));
    row.append(element('span', 'id', call.id ? String(call.id) : ''));
    row.id = `call-${call.id}`;
    row.dataset.id = String(call.id);
    row.role = 'treeitem';
    row.ariaLevel = String(item(this.#depths, call.id) + 1);
    row.ariaSelected = String(call === this.#selected);
    if (folds) row.ariaExpanded = String(isOpen);
    row.classList.toggle('failed', call.failed === true);
    return row;
  }

  /** @param {Event} event */
  #click(event) {
    const row = around(event, '.row');
    if (!row) return;
    const call = this.#trace.call(Number(row.getAttribute('data-id')));
    if (around(event, '[aria-expanded] .fold')) this.toggle(call);
    else this.#onSelect(call);
  }
}
