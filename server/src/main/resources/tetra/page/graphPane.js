/** @import { Call, Graph, GraphNode, Place, Trace } from './trace.js' */
/** @import { Moment, Playback, Run } from './tickPlayer.js' */
import { element } from './dom.js';
import { GraphView } from './graphView.js';
import { TickPlayer } from './tickPlayer.js';
import { encloses, item } from './trace.js';

/** The dataflow graph of the selected call's function, with that call's values put in. */
export class GraphPane {
  #trace;
  #view;
  #player;
  #noTicks;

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
    this.#player = new TickPlayer(this.#view);
    this.#noTicks = element('p', 'tick-note', trace.word('no-ticks'));
    this.#view.element.append(this.#noTicks);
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
    const { run } = trace.data;
    this.#noTicks.hidden = !run || call.tracks !== undefined;
    if (!graph || !call.tracks) this.#player.show();
    if (!graph) return;
    if (graph !== this.#graph) this.#view.show(graph.svg);
    this.#graph = graph;
    this.#name = `${trace.nameOf(call)}-${call.id}.svg`;
    for (const shape of this.#view.find('.node')) {
      const node = item(graph.nodes, Number(shape.getAttribute('data-node')));
      shape.classList.toggle('guilty', node.showsValue && node.place === call.cause?.place);
    }
    if (run && call.tracks) this.#player.show(this.#playback(run, graph, call));
    else this.#putValues(graph, call);
  }

  /**
   * @param {Run} run
   * @param {Graph} graph
   * @param {Call} call
   * @returns {Playback}
   */
  #playback(run, graph, call) {
    const trace = this.#trace;
    const tracks = new Map(call.tracks);
    /** @param {number} contour */
    const entry = (contour) => {
      const whole = contour < 0 ? undefined : trace.place(item(graph.nodes, contour).place);
      const inside = [...tracks].filter(([at]) => !whole || encloses(whole, trace.place(at)));
      return inside.length ? Math.min(...inside.map(([, moments]) => item(moments, 0)[0])) : -1;
    };
    const nodes = graph.nodes.map((node) => ({
      from: entry(node.contour),
      moments: (tracks.get(node.place) ?? []).map(
        ([tick, state, text]) => /** @type {Moment} */ ([tick, state, this.#shown(node, text)]),
      ),
    }));
    return { run, nodes, isCut: call.tracksCut ?? false };
  }

  /**
   * @param {Graph} graph
   * @param {Call} call
   */
  #putValues(graph, call) {
    const values = new Map(this.#trace.valuesOf(call));
    const dimmed = this.#neverEntered(graph, call);
    this.#view.dim(dimmed);
    this.#view.caption((index) => {
      const node = item(graph.nodes, index);
      const text = values.get(node.place) ?? this.#tailValue(node, call);
      return dimmed[index] ? '' : this.#shown(node, text);
    });
  }

  /**
   * @param {GraphNode} node
   * @param {number} text its value
   */
  #shown(node, text) {
    const value = node.showsValue ? this.#trace.text(text) : '';
    return value === node.label ? '' : value;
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
   * For each node, whether it lies in a contour that the call never entered.
   * @param {Graph} graph
   * @param {Call} call
   */
  #neverEntered(graph, call) {
    const visited = [...(call.computed ?? []).map(([place]) => place), ...(call.chosen ?? [])].map(
      (place) => this.#trace.place(place),
    );
    return graph.nodes.map(({ contour }) => {
      if (contour < 0 || call.cut) return false;
      const whole = this.#trace.place(item(graph.nodes, contour).place);
      return !visited.some((place) => encloses(whole, place));
    });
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
