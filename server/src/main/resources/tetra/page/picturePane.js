/** @import { Call, Trace } from './trace.js' */
import { element } from './dom.js';

/** The pictures among the selected call's values. */
export class PicturePane {
  #trace;
  #figures = element('div', 'figures');

  /** @param {Trace} trace */
  constructor(trace) {
    this.#trace = trace;
    const heading = element('h2', '', trace.word('pictures'));
    this.element = element('section', 'pictures', heading, this.#figures);
  }

  /** @param {Call} call */
  show(call) {
    const figures = (call.pictures ?? []).map(({ label, svg }) => {
      const image = element('img');
      image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
      image.alt = label;
      return element('figure', '', image, element('figcaption', '', label));
    });
    const none = element('p', 'faint', this.#trace.word('no-pictures'));
    this.#figures.replaceChildren(...(figures.length > 0 ? figures : [none]));
  }
}
