/** @import { Place, SourceFile } from './trace.js' */
import { element } from './dom.js';

/** @typedef {{start: number, element: HTMLElement}} Part */

/**
 * The index of the last part that starts at or before an offset.
 * @param {Part[]} parts
 * @param {number} offset
 */
function indexAt(parts, offset) {
  let [low, high] = [0, parts.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((parts[middle]?.start ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The coloured text of one file, cut into pieces so that any recorded place can be marked. */
export class Listing {
  element = element('div', 'listing');

  /** @type {Part[]} */
  #lines = [];

  /** @type {Part[]} */
  #pieces = [];

  /**
   * @param {SourceFile} file
   * @param {Place[]} places those in this file
   */
  constructor({ text, colours }, places) {
    const breaks = [...text.matchAll(/\r\n?|\n/g)];
    const lineStarts = new Set([0, ...breaks.map((found) => found.index + found[0].length)]);
    const edges = new Set(lineStarts);
    for (const [start, end] of colours) edges.add(start).add(end);
    for (const { start, end } of places) edges.add(start).add(end);
    const starts = [...edges].filter((edge) => edge < text.length).sort((a, b) => a - b);
    let line = this.element;
    let colour = 0;
    starts.forEach((start, i) => {
      if (lineStarts.has(start)) {
        line = element('div', 'line');
        line.dataset.line = String(this.#lines.push({ start, element: line }));
        this.element.append(line);
      }
      while ((colours[colour]?.[1] ?? Infinity) <= start) colour++;
      const [from, , role] = colours[colour] ?? [Infinity, Infinity, ''];
      const written = text.slice(start, starts[i + 1]).replace(/[\r\n]+$/, '');
      const piece = element('span', from <= start ? role : '', written);
      piece.dataset.start = String(start);
      this.#pieces.push({ start, element: piece });
      line.append(piece);
    });
  }

  /** @param {number} offset */
  lineAt(offset) {
    return this.#lines[indexAt(this.#lines, offset)]?.element;
  }

  /** @param {Place} place */
  piecesOf({ start, end }) {
    const pieces = this.#pieces;
    return pieces
      .slice(indexAt(pieces, start), indexAt(pieces, Math.max(start, end - 1)) + 1)
      .map((piece) => piece.element);
  }
}
