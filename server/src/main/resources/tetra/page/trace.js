/** @import { Moment, Run } from './tickPlayer.js' */
import { filled } from './dom.js';

/**
 * What the server's TraceData writes. A number named after a table is an index into it, or -1.
 * @typedef {object} TraceData
 * @property {string} title
 * @property {Record<string, string>} words
 * @property {string[]} notes why the trace is not whole
 * @property {string} output what the program printed
 * @property {SourceFile[]} files
 * @property {Place[]} places
 * @property {string[]} texts values, each written once
 * @property {{name: string, place: number, graph: number, resultPlace: number}[]} functions
 * @property {Call[]} calls by number; the first stands for the whole run
 * @property {Graph[]} graphs
 * @property {Run} [run] if its schedule has ticks
 * @property {Record<number, RulePart[]>} [rules] the result of the sentence at each place
 *
 * @typedef {{name: string, text: string, colours: [start: number, end: number, role: string][]}} SourceFile
 * @typedef {{file: number, start: number, end: number}} Place
 * @typedef {[place: number, text: number][]} Values
 *
 * @typedef {object} Call
 * @property {number} id
 * @property {number} parent
 * @property {number} function
 * @property {number} argument
 * @property {number} result
 * @property {number} site the place that its parent was evaluating
 * @property {boolean} [failed]
 * @property {boolean} [tail] whether it replaced its parent
 * @property {boolean} [cut] whether some of its values are left out
 * @property {Values} [computed]
 * @property {Values} [plain] of literals, names and closed delays
 * @property {Values} [tails] of steps that ended in a tail call
 * @property {Values} [bound]
 * @property {number[]} [chosen] the places of the branches that it took
 * @property {[place: number, [tick: number, state: Moment[1], text: number][]][]} [tracks]
 * @property {boolean} [tracksCut] whether some of their moments are left out
 * @property {{place: number, text: number}} [cause] of a failure that arose in it
 * @property {{label: string, svg: string}[]} [pictures]
 *
 * @typedef {{svg: string, nodes: GraphNode[]}} Graph
 * @typedef {object} GraphNode
 * @property {number} place
 * @property {number} contour the node whose being entered decides whether this one runs
 * @property {string} label
 * @property {boolean} showsValue
 * @property {boolean} isLast whether it gives the result of its contour
 *
 * @typedef {object} RulePart
 * @property {'text' | 'variable' | 'open' | 'close'} kind
 * @property {string} text
 * @property {number} place of a variable's binder, or of a whole call
 */

/**
 * An item that the server is known to have written.
 * @template T
 * @param {T[]} table
 * @param {number} index
 */
export function item(table, index) {
  const found = table[index];
  if (found === undefined) throw new RangeError(`The trace has no item ${index}.`);
  return found;
}

/**
 * @param {Place} outer
 * @param {Place} inner
 */
export function encloses(outer, inner) {
  return outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;
}

/** A recorded run, with the questions that the views ask of it. */
export class Trace {
  /** @param {TraceData} data */
  constructor(data) {
    this.data = data;
    this.calls = data.calls;
    /** @type {Call[][]} */
    this.children = data.calls.map(() => []);
    for (const call of data.calls.slice(1)) this.childrenOf(this.call(call.parent)).push(call);
    /** The calls in which a failure arose. */
    this.origins = data.calls.filter((call) => call.cause);
  }

  /** @param {number} id */
  call(id) {
    return item(this.calls, id);
  }

  /** @param {Call} call */
  childrenOf(call) {
    return item(this.children, call.id);
  }

  /** @param {Call} call */
  parentOf(call) {
    return this.calls[call.parent];
  }

  /** @param {number} index */
  place(index) {
    return item(this.data.places, index);
  }

  /** @param {number} index */
  text(index) {
    return this.data.texts[index] ?? '';
  }

  /** @param {Call} call */
  nameOf(call) {
    return this.data.functions[call.function]?.name ?? this.word('run');
  }

  /**
   * The values of a call's computed expressions. Those in tail position reported none themselves.
   * @param {Call} call
   * @returns {Values}
   */
  valuesOf(call) {
    const place = this.data.functions[call.function]?.resultPlace ?? -1;
    /** @type {Values} */
    const result = place < 0 || call.result < 0 ? [] : [[place, call.result]];
    return [...new Map([...result, ...(call.tails ?? []), ...(call.computed ?? [])])];
  }

  /**
   * @param {Call} call
   * @param {Call} ancestor
   */
  isWithin(call, ancestor) {
    let each = call;
    while (each.id > ancestor.id) each = this.call(each.parent);
    return each === ancestor;
  }

  /**
   * The call in which this one's failure arose: itself, or the first such among its failed calls.
   * @param {Call} call
   */
  originOf(call) {
    if (call.cause || (call.id > 0 && !call.failed)) return call.cause && call;
    const failed = new Set([call.id]);
    for (const each of this.calls.slice(call.id + 1)) {
      if (!each.failed || !failed.has(each.parent)) continue;
      if (each.cause) return each;
      failed.add(each.id);
    }
    return undefined;
  }

  /**
   * A text in the page's language.
   * @param {string} key
   * @param {(string | number)[]} values for `{0}`, `{1}` and so on
   */
  word(key, ...values) {
    return filled(this.data.words[key] ?? key, values);
  }
}
