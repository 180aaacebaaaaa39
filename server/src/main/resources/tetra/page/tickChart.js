/** @import { Run } from './tickPlayer.js' */
import { element } from './dom.js';

/** Bars are drawn apart only while there are so few. */
const MAX_SPACED_BARS = 100;

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
function shape(tag, attributes) {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  return made;
}

/** How many operations fire at each tick of a run. A click or a drag on it chooses a tick. */
export class TickChart {
  element = element('div', 'tick-chart');
  #cursor = shape('rect', { class: 'tick-cursor', width: 1, height: '100%' });
  #ticks = 0;
  #ticksInBar = 1;

  /** @param {(tick: number) => void} onChoose */
  constructor(onChoose) {
    this.element.tabIndex = 0;
    this.element.role = 'slider';
    /** @param {PointerEvent} event */
    const choose = ({ clientX }) => {
      const { left, width } = this.element.getBoundingClientRect();
      onChoose(Math.floor(((clientX - left) / width) * (this.#ticks + 1)));
    };
    this.element.addEventListener('pointerdown', (event) => {
      if (event.button !== 0) return;
      this.element.setPointerCapture(event.pointerId);
      choose(event);
    });
    this.element.addEventListener('pointermove', (event) => {
      if (this.element.hasPointerCapture(event.pointerId)) choose(event);
    });
  }

  /**
   * The ticks from `first` to `last`, which are those of one call, are shaded.
   * @param {Run} run
   * @param {number} first
   * @param {number} last
   */
  show({ ticks, ticksInBar, bars, words }, first, last) {
    this.#ticks = ticks;
    this.#ticksInBar = ticksInBar;
    const top = Math.max(1, ...bars);
    const gap = bars.length > MAX_SPACED_BARS ? 0 : 0.1;
    const outline = bars.map((fired, i) => `M${i + gap} ${top}v${-fired}h${1 - 2 * gap}v${fired}z`);
    const viewBox = `0 0 ${(ticks + 1) / ticksInBar} ${top}`;
    const picture = shape('svg', { viewBox, preserveAspectRatio: 'none' });
    const [x, width] = [first / ticksInBar, (last + 1 - first) / ticksInBar];
    picture.append(
      shape('rect', { class: 'tick-call', x, width, height: top }),
      shape('path', { class: 'tick-bars', d: outline.join('') }),
      this.#cursor,
    );
    this.#cursor.setAttribute('width', String(1 / ticksInBar));
    this.element.replaceChildren(picture, element('span', '', String(top)));
    this.element.title = this.element.ariaLabel = words.chart ?? '';
    this.element.ariaValueMax = String(ticks);
  }

  /**
   * @param {number} tick
   * @param {string} description for a screen reader
   */
  point(tick, description) {
    this.#cursor.setAttribute('x', String(tick / this.#ticksInBar));
    this.element.ariaValueNow = String(tick);
    this.element.ariaValueText = description;
  }
}
