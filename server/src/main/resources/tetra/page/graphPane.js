/** @import { Call, Graph, GraphNode, Place, Trace } from './trace.js' */
import { cut, element } from './dom.js';
import { GraphView } from './graphView.js';
import { encloses, item } from './trace.js';

/** The server lays a graph out with room for values of this length. */
const VALUE_LENGTH = 26;

/** The dataflow graph of the selected call's function, with that call's values put in. */
export class GraphPane {
  #trace;
  #view;

  /** @type {Graph | undefined} */
  #graph;
  #name = '';

  /**
   * @param {Trace} trace
   * @param {(place: Place) => void} onPoint
   */
  constructor(trace, onPoint) {
    this.#trace = trace;
    this.#view = new GraphView({
      words: {
        zoomIn: trace.word('zoom-in'),
        zoomOut: trace.word('zoom-out'),
        fit: trace.word('fit'),
        save: trace.word('save'),
      },
      onSave: (svg) => this.#download(svg),
      onSelect: (node) => onPoint(trace.place(item(this.#graph?.nodes ?? [], node).place)),
    });
    this.absent = element('p', 'faint');
    this.element = element('section', 'graph', this.absent, this.#view.element);
  }

  /** @param {Call} call */
  show(call) {
    const trace = this.#trace;
    const graph = trace.data.graphs[trace.data.functions[call.function]?.graph ?? -1];
    this.absent.textContent = trace.word(call.id ? 'no-graph' : 'select');
    this.absent.hidden = graph !== undefined;
    this.#view.element.hidden = graph === undefined;
    if (!graph) return;
    if (graph !== this.#graph) this.#view.show(graph.svg);
    this.#graph = graph;
    this.#name = `${trace.nameOf(call)}-${call.id}.svg`;
    this.#dim(graph, call);
    this.#putValues(graph, call);
  }

  /**
   * @param {Graph} graph
   * @param {Call} call
   */
  #putValues(graph, call) {
    const values = new Map(this.#trace.valuesOf(call));
    for (const shape of this.#view.find('.node')) {
      const node = item(graph.nodes, Number(shape.getAttribute('data-node')));
      const text = values.get(node.place) ?? this.#tailValue(node, call);
      const known = node.showsValue && !shape.matches('.dimmed') ? this.#trace.text(text) : '';
      const value = known === node.label ? '' : known;
      const written = shape.querySelector('title')?.textContent.split('\n')[0] ?? '';
      const texts = {
        title: value ? `${written}\n⇒ ${value}` : written,
        '.name': node.names && value ? `${node.names} = ` : node.names,
        '.value': cut(value, VALUE_LENGTH),
      };
      for (const [selector, text] of Object.entries(texts)) {
        shape.querySelector(selector)?.replaceChildren(text);
      }
      shape.classList.toggle('guilty', node.showsValue && node.place === call.cause?.place);
    }
  }

  /**
   * A node that ended in a tail call reported no value, and has that of the step around it.
   * @param {GraphNode} node
   * @param {Call} call
   */
  #tailValue(node, call) {
    const inner = this.#trace.place(node.place);
    const around = call.tails?.findLast(([place]) => encloses(this.#trace.place(place), inner));
    return node.isLast && around ? around[1] : -1;
  }

  /**
   * Dims the contours that the call never entered.
   * @param {Graph} graph
   * @param {Call} call
   */
  #dim(graph, call) {
    const visited = [...(call.computed ?? []).map(([place]) => place), ...(call.chosen ?? [])].map(
      (place) => this.#trace.place(place),
    );
    const dimmed = graph.nodes.map(({ contour }) => {
      if (contour < 0 || call.cut) return false;
      const whole = this.#trace.place(item(graph.nodes, contour).place);
      return !visited.some((place) => encloses(whole, place));
    });
    for (const shape of this.#view.find('[data-node], .edge')) {
      const isDimmed = ['data-node', 'data-from', 'data-to'].some(
        (end) => dimmed[Number(shape.getAttribute(end) ?? -1)],
      );
      shape.classList.toggle('dimmed', isDimmed);
      shape.setAttribute('opacity', isDimmed ? '0.35' : '1');
    }
  }

  /** @param {string} svg */
  #download(svg) {
    const link = element('a');
    link.href = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
    link.download = this.#name;
    link.click();
    URL.revokeObjectURL(link.href);
  }
}
