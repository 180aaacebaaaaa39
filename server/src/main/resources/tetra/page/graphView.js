import { around, button, cut, element } from './dom.js';

/**
 * @typedef {object} GraphViewOptions
 * @property {Record<'zoomIn' | 'zoomOut' | 'fit' | 'save', string>} words
 * @property {(svg: string) => void} onSave gets a whole SVG document
 * @property {(node: number) => void} onSelect gets the index of a node
 */

const ZOOM_STEP = 1.25;
const MIN_SCALE = 0.05;
const MAX_SCALE = 8;
const DRAG_THRESHOLD = 4;

/** The server lays a graph out with room for values of this length. */
const VALUE_LENGTH = 26;

/**
 * Shows a dataflow graph as the server draws it, with zooming, panning and saving. The trace page
 * and VS Code's graph panel both use it; graphView.css says which colours they must give it.
 */
export class GraphView {
  #canvas = element('div', 'graph-canvas');
  #percent = element('output');

  /** @type {SVGSVGElement | null} */
  #svg = null;

  /** The picture's own style sheet, which only a saved copy needs. */
  #style = '';
  #scale = 1;

  /** Until the user zooms, the picture follows the width of the view. */
  #fitsWidth = true;
  #dragged = false;

  /** @param {GraphViewOptions} options */
  constructor({ words, onSave, onSelect }) {
    const tools = element(
      'div',
      'graph-tools',
      button('−', words.zoomOut, () => this.zoom(1 / ZOOM_STEP)),
      this.#percent,
      button('+', words.zoomIn, () => this.zoom(ZOOM_STEP)),
      button(words.fit, words.fit, () => this.fit()),
      button(words.save, words.save, () => this.#svg && onSave(this.#document(this.#svg))),
    );
    this.element = element('div', 'graph-view', tools, this.#canvas);
    this.#canvas.tabIndex = 0;
    /** @param {Event} event */
    const select = (event) => {
      const node = around(event, '[data-node]');
      if (node) onSelect(Number(node.getAttribute('data-node')));
    };
    this.#canvas.addEventListener('click', (event) => this.#dragged || select(event));
    this.#canvas.addEventListener('keydown', (event) => {
      if (event.key === 'Enter') select(event);
      else if (!event.ctrlKey && !event.metaKey) this.#zoomByKey(event.key);
    });
    this.#canvas.addEventListener('wheel', (event) => this.#zoomByWheel(event), { passive: false });
    this.#canvas.addEventListener('pointerdown', (event) => this.#drag(event));
    new ResizeObserver(() => this.#resize()).observe(this.#canvas);
  }

  /**
   * Replaces the picture, and keeps the zoom and the position.
   * @param {string} text an SVG document
   */
  show(text) {
    this.#style = /<style>.*?<\/style>/s.exec(text)?.[0] ?? '';
    const parsed = new DOMParser().parseFromString(text.replace(this.#style, ''), 'image/svg+xml');
    this.#svg = parsed.querySelector('svg');
    if (!this.#svg) return;
    for (const node of this.#svg.querySelectorAll('.node')) node.setAttribute('tabindex', '0');
    this.#resize();
    this.#canvas.replaceChildren(this.#svg);
  }

  /**
   * The elements of the picture that match a selector. A node or contour has its index in
   * `data-node`, and an edge has those of its ends in `data-from` and `data-to`.
   * @param {string} selector
   */
  find(selector) {
    return [...this.#canvas.querySelectorAll(selector)];
  }

  /**
   * Writes values beside the nodes' outgoing edges, and in their tooltips.
   * @param {(node: number) => string} valueOf gives an empty text for none
   */
  caption(valueOf) {
    for (const shape of this.find('.node')) {
      const value = valueOf(Number(shape.getAttribute('data-node')));
      const written = shape.querySelector('title')?.textContent.split('\n')[0] ?? '';
      const names = shape.querySelector('.name')?.textContent.replace(/ = $/, '') ?? '';
      const texts = {
        title: value ? `${written}\n⇒ ${value}` : written,
        '.name': names && value ? `${names} = ` : names,
        '.value': cut(value, VALUE_LENGTH),
      };
      for (const [selector, text] of Object.entries(texts)) {
        shape.querySelector(selector)?.replaceChildren(text);
      }
    }
  }

  /**
   * Dims nodes and contours, with their edges.
   * @param {boolean[]} dimmed by the index of the node
   */
  dim(dimmed) {
    for (const shape of this.find('[data-node], .edge')) {
      const isDimmed = ['data-node', 'data-from', 'data-to'].some(
        (end) => dimmed[Number(shape.getAttribute(end) ?? -1)],
      );
      shape.classList.toggle('dimmed', isDimmed);
      shape.setAttribute('opacity', isDimmed ? '0.35' : '1');
    }
  }

  /**
   * Gives each node, and the edges into it, a `data-state` for a style sheet.
   * @param {(node: number) => string} stateOf gives an empty text for none
   */
  mark(stateOf) {
    for (const shape of this.find('.node, .edge')) {
      const state = stateOf(
        Number(shape.getAttribute('data-node') ?? shape.getAttribute('data-to')),
      );
      if (state) shape.setAttribute('data-state', state);
      else shape.removeAttribute('data-state');
    }
  }

  /**
   * Pans to the first element that matches a selector, unless one of them is in sight.
   * @param {string} selector
   */
  reveal(selector) {
    const view = this.#canvas.getBoundingClientRect();
    const boxes = this.find(selector).map((shape) => shape.getBoundingClientRect());
    /** @param {DOMRect} box */
    const isInSight = ({ top, bottom, left, right }) =>
      top >= view.top && bottom <= view.bottom && left < view.right && right > view.left;
    const [first] = boxes;
    if (!first || boxes.some(isInSight)) return;
    this.#canvas.scrollBy(first.x - view.x - view.width / 2, first.y - view.y - view.height / 3);
  }

  /** Returns to the width of the view. */
  fit() {
    this.#fitsWidth = true;
    this.#resize();
  }

  /**
   * @param {number} factor
   * @param {{clientX: number, clientY: number}} [fixed] the point that stays; by default the centre
   */
  zoom(factor, fixed) {
    if (!this.#svg) return;
    const view = this.#canvas.getBoundingClientRect();
    const x = fixed?.clientX ?? view.left + view.width / 2;
    const y = fixed?.clientY ?? view.top + view.height / 2;
    const before = this.#svg.getBoundingClientRect();
    this.#fitsWidth = false;
    this.#scale = Math.min(MAX_SCALE, Math.max(MIN_SCALE, this.#scale * factor));
    this.#resize();
    const after = this.#svg.getBoundingClientRect();
    const growth = after.width / before.width;
    this.#canvas.scrollBy(
      after.left + (x - before.left) * growth - x,
      after.top + (y - before.top) * growth - y,
    );
  }

  #resize() {
    if (!this.#svg) return;
    const { width, height } = this.#svg.viewBox.baseVal;
    if (this.#fitsWidth) {
      this.#scale = Math.min(1, Math.max(MIN_SCALE, this.#canvas.clientWidth / width));
    }
    this.#svg.setAttribute('width', String(Math.floor(width * this.#scale)));
    this.#svg.setAttribute('height', String(Math.floor(height * this.#scale)));
    this.#percent.value = `${Math.round(this.#scale * 100)}%`;
  }

  /** @param {string} key */
  #zoomByKey(key) {
    if (key === '+' || key === '=') this.zoom(ZOOM_STEP);
    else if (key === '-') this.zoom(1 / ZOOM_STEP);
    else if (key === '0') this.fit();
  }

  /**
   * A pinch on a touchpad also comes as a wheel with Ctrl.
   * @param {WheelEvent} event
   */
  #zoomByWheel(event) {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    this.zoom(ZOOM_STEP ** Math.max(-1, Math.min(1, -event.deltaY / 50)), event);
  }

  /**
   * A finger and a scroll bar pan by themselves.
   * @param {PointerEvent} start
   */
  #drag(start) {
    this.#dragged = false;
    if (start.button !== 0 || start.pointerType !== 'mouse' || !around(start, 'svg')) return;
    const { scrollLeft, scrollTop } = this.#canvas;
    const dragging = new AbortController();
    const { signal } = dragging;
    /** @param {PointerEvent} event */
    const move = (event) => {
      const [dx, dy] = [event.clientX - start.clientX, event.clientY - start.clientY];
      this.#dragged ||= Math.hypot(dx, dy) > DRAG_THRESHOLD;
      if (this.#dragged) this.#canvas.scrollTo(scrollLeft - dx, scrollTop - dy);
    };
    window.addEventListener('pointermove', move, { signal });
    window.addEventListener('pointerup', () => dragging.abort(), { signal });
  }

  /**
   * The picture as it is now, at its natural size.
   * @param {SVGSVGElement} svg
   */
  #document(svg) {
    const copy = /** @type {SVGSVGElement} */ (svg.cloneNode(true));
    copy.setAttribute('width', String(svg.viewBox.baseVal.width));
    copy.setAttribute('height', String(svg.viewBox.baseVal.height));
    for (const node of copy.querySelectorAll('[tabindex]')) node.removeAttribute('tabindex');
    return new XMLSerializer().serializeToString(copy).replace('>', () => `>${this.#style}`);
  }
}
