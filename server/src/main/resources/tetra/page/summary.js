/** @import { Call, Trace } from './trace.js' */
import { button, element, withCode } from './dom.js';

/** The selected call in words: its argument, its result, and the cause of its failure. */
export class Summary {
  #trace;
  #onSelect;
  element = element('dl', 'summary');

  /**
   * @param {Trace} trace
   * @param {(call: Call) => void} onSelect
   */
  constructor(trace, onSelect) {
    this.#trace = trace;
    this.#onSelect = onSelect;
  }

  /** @param {Call} call */
  show(call) {
    const trace = this.#trace;
    this.element.replaceChildren();
    if (call.id === 0) {
      this.#add('output', 'text', trace.data.output || '∅');
    } else {
      const name = element('b', 'function', trace.nameOf(call));
      this.#add('call', 'text', name, ' ', trace.text(call.argument));
      if (call.result < 0) this.#add('result', 'faint', trace.word('no-result'));
      else this.#add('result', call.failed ? 'text failed' : 'text result', this.#result(call));
    }
    const origin = trace.originOf(call);
    if (origin?.cause) {
      const go = trace.word('go-to-origin', origin.id);
      const link = origin === call ? '' : button(go, go, () => this.#onSelect(origin));
      this.#add('cause', 'cause', ...withCode(trace.text(origin.cause.text)), ' ', link);
    }
    if (call.cut) this.#add('values', 'faint', trace.word('values-cut'));
  }

  /** @param {Call} call */
  #result(call) {
    return this.#trace.text(call.result) || '∅';
  }

  /**
   * @param {string} word
   * @param {string} className
   * @param {(Node | string)[]} content
   */
  #add(word, className, ...content) {
    const term = element('dt', '', this.#trace.word(word));
    this.element.append(term, element('dd', className, ...content));
  }
}
