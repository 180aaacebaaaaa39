/** @import { Call, Place, Trace } from './trace.js' */
import { around, cut, element } from './dom.js';
import { Listing } from './listing.js';
import { item } from './trace.js';

const NOTE_LENGTH = 48;

/** The source of the selected call, with its values at the ends of lines and under the pointer. */
export class SourceView {
  #trace;
  #heading = element('h2');
  #scroller = element('div', 'source');
  #tooltip = element('div', 'tooltip');

  /** @type {Map<number, Listing>} */
  #listings = new Map();
  #file = 0;

  /** @type {{place: Place, text: string}[]} The narrowest first. */
  #values = [];

  /** @param {Trace} trace */
  constructor(trace) {
    this.#trace = trace;
    this.#tooltip.role = 'tooltip';
    this.#tooltip.hidden = true;
    this.element = element('section', 'code', this.#heading, this.#scroller, this.#tooltip);
    this.#scroller.addEventListener('mouseover', (event) => this.#hover(event));
    this.#scroller.addEventListener('mouseleave', () => this.#unhover());
  }

  /** @param {Call} call */
  show(call) {
    const trace = this.#trace;
    const home = trace.data.functions[call.function]?.place ?? call.cause?.place;
    const definition = trace.data.places[home ?? -1];
    this.#unhover();
    this.#unmark('chosen', 'guilty', 'pointed', 'current');
    for (const notes of this.#scroller.querySelectorAll('.notes')) notes.remove();
    this.#open(definition?.file ?? 0);
    this.#values = this.#here([
      ...trace.valuesOf(call),
      ...(call.bound ?? []),
      ...(call.plain ?? []),
    ]).sort((a, b) => a.place.end - a.place.start - (b.place.end - b.place.start));
    for (const branch of call.chosen ?? []) this.#mark(trace.place(branch), 'chosen');
    const guilty = trace.data.places[call.cause?.place ?? -1];
    if (guilty) this.#mark(guilty, 'guilty');
    this.#annotate(call);
    if (!definition) return;
    if (call.id > 0) this.#listing().lineAt(definition.start)?.classList.add('current');
    this.#scrollTo(definition);
    const focus = guilty ?? trace.data.places[call.chosen?.at(-1) ?? -1];
    if (focus) this.#scrollTo(focus);
  }

  /**
   * Draws the eye to a place in the file that is shown.
   * @param {Place} place
   */
  point(place) {
    this.#unmark('pointed');
    this.#mark(place, 'pointed');
    this.#scrollTo(place);
  }

  /** @param {number} file */
  #open(file) {
    this.#file = file;
    this.#heading.textContent = item(this.#trace.data.files, file).name;
    const listing = this.#listing().element;
    if (!listing.isConnected) this.#scroller.replaceChildren(listing);
  }

  #listing() {
    const { files, places } = this.#trace.data;
    const listing =
      this.#listings.get(this.#file) ??
      new Listing(
        item(files, this.#file),
        places.filter(({ file }) => file === this.#file),
      );
    this.#listings.set(this.#file, listing);
    return listing;
  }

  /** @param {import('./trace.js').Values} values */
  #here(values) {
    return values
      .map(([place, text]) => ({ place: this.#trace.place(place), text: this.#trace.text(text) }))
      .filter(({ place }) => place.file === this.#file);
  }

  /**
   * A line shows the names that it binds, or else the value of its widest expression.
   * @param {Call} call
   */
  #annotate(call) {
    const listing = this.#listing();
    const source = item(this.#trace.data.files, this.#file).text;
    /** @type {Map<HTMLElement | undefined, string[]>} */
    const notes = new Map();
    const bound = this.#here(call.bound ?? []).sort((a, b) => a.place.start - b.place.start);
    for (const { place, text } of bound) {
      const line = listing.lineAt(place.start);
      const note = `${source.slice(place.start, place.end)} = ${cut(text, NOTE_LENGTH) || '∅'}`;
      notes.set(line, [...(notes.get(line) ?? []), note]);
    }
    const computed = this.#here(this.#trace.valuesOf(call));
    computed.sort((a, b) => b.place.end - b.place.start - (a.place.end - a.place.start));
    for (const { place, text } of computed) {
      const line = listing.lineAt(place.start);
      if (text && !notes.has(line) && line === listing.lineAt(place.end - 1)) {
        notes.set(line, [`⇒ ${cut(text, NOTE_LENGTH)}`]);
      }
    }
    for (const [line, texts] of notes) {
      line?.append(element('span', 'notes', ...texts.map((text) => element('span', '', text))));
    }
  }

  /** @param {MouseEvent} event */
  #hover(event) {
    this.#unhover();
    const piece = around(event, '[data-start]');
    const offset = Number(piece?.getAttribute('data-start'));
    const found = this.#values.find(({ place }) => place.start <= offset && offset < place.end);
    if (!piece || !found) return;
    this.#mark(found.place, 'hovered');
    const tooltip = this.#tooltip;
    tooltip.textContent = found.text || '∅';
    tooltip.hidden = false;
    tooltip.style.left = '0';
    const { top, bottom } = piece.getBoundingClientRect();
    const fitsBelow = bottom + tooltip.offsetHeight + 8 < window.innerHeight;
    const rightmost = window.innerWidth - tooltip.offsetWidth - 8;
    tooltip.style.left = `${Math.max(0, Math.min(event.clientX, rightmost))}px`;
    tooltip.style.top = `${fitsBelow ? bottom + 4 : top - tooltip.offsetHeight - 4}px`;
  }

  #unhover() {
    this.#unmark('hovered');
    this.#tooltip.hidden = true;
  }

  /**
   * @param {Place} place
   * @param {string} mark
   */
  #mark(place, mark) {
    if (place.file !== this.#file) return;
    for (const piece of this.#listing().piecesOf(place)) piece.classList.add(mark);
  }

  /** @param {string[]} marks */
  #unmark(...marks) {
    for (const marked of this.#scroller.querySelectorAll(`.${marks.join(', .')}`)) {
      marked.classList.remove(...marks);
    }
  }

  /**
   * Moves only if the place is out of sight, so that the text stands still during recursion.
   * @param {Place} place
   */
  #scrollTo(place) {
    const line = this.#listing().lineAt(place.start);
    if (!line || place.file !== this.#file) return;
    const { scrollTop, clientHeight } = this.#scroller;
    if (line.offsetTop < scrollTop || line.offsetTop > scrollTop + clientHeight * 0.8) {
      this.#scroller.scrollTop = line.offsetTop - clientHeight / 5;
    }
  }
}
