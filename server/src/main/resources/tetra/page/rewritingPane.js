/** @import { Call, Trace } from './trace.js' */
import { cut, element } from './dom.js';
import { activation, gap, replacement, surroundings } from './rewriting.js';

const CALL_LENGTH = 60;

/** The whole expression before the selected step, after it, and once its call has a value. */
export class RewritingPane {
  #trace;
  #stages = element('dl');
  #heading = element('h2');

  /** @param {Trace} trace */
  constructor(trace) {
    this.#trace = trace;
    this.element = element('section', 'rewriting', this.#heading, this.#stages);
  }

  /** @param {Call} call */
  show(call) {
    const trace = this.#trace;
    this.#stages.replaceChildren();
    if (call.id === 0) {
      this.#heading.textContent = trace.word('select');
      return;
    }
    const { before, after, waiting } = surroundings(trace, call);
    this.#heading.textContent = waiting
      ? trace.word('in-condition', cut(activation(trace, waiting), CALL_LENGTH))
      : trace.word('expression');
    const replaced = replacement(trace, call);
    const result = call.result < 0 ? undefined : trace.text(call.result);
    const stages = {
      before: activation(trace, call),
      after: replaced,
      returned: result === replaced ? undefined : result,
    };
    for (const [stage, middle] of Object.entries(stages)) {
      if (middle === undefined) continue;
      const shown = middle || '∅';
      const marked = element('mark', '', shown);
      this.#stages.append(
        element('dt', '', trace.word(stage)),
        element('dd', stage, before + gap(before, shown), marked, gap(shown, after) + after),
      );
    }
  }
}
