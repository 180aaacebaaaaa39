/** @import { Call, Trace } from './trace.js' */
import { button, element } from './dom.js';

/**
 * @typedef {object} Step
 * @property {string} word
 * @property {string} sign
 * @property {string} key as `keyOf` names it
 * @property {(trace: Trace, call: Call) => Call | undefined} target
 */

/** @type {Step[]} */
const STEPS = [
  { word: 'first', sign: '⇤', key: 'Home', target: (trace) => trace.calls[1] },
  { word: 'back-over', sign: '↶', key: 'Shift+ArrowLeft', target: previousSibling },
  { word: 'back', sign: '←', key: 'ArrowLeft', target: (trace, { id }) => trace.calls[id - 1] },
  { word: 'next', sign: '→', key: 'ArrowRight', target: (trace, { id }) => trace.calls[id + 1] },
  { word: 'over', sign: '↷', key: 'Shift+ArrowRight', target: nextOutside },
  { word: 'last', sign: '⇥', key: 'End', target: (trace) => trace.calls.at(-1) },
  { word: 'caller', sign: '↰', key: 'KeyU', target: (trace, call) => trace.parentOf(call) },
  { word: 'failure', sign: '✗', key: 'KeyF', target: nextFailure },
];

/**
 * @param {Trace} trace
 * @param {Call} call
 */
function previousSibling(trace, call) {
  const parent = trace.parentOf(call);
  return parent && (trace.childrenOf(parent).findLast(({ id }) => id < call.id) ?? parent);
}

/**
 * The next call that this one did not lead to.
 * @param {Trace} trace
 * @param {Call} call
 */
function nextOutside(trace, call) {
  return trace.calls.find(({ id, parent }) => id > call.id && parent < call.id);
}

/**
 * @param {Trace} trace
 * @param {Call} call
 */
function nextFailure({ origins }, call) {
  return origins.find(({ id }) => id > call.id) ?? origins[0];
}

/**
 * Names a key by its place on the keyboard, so that it works in a Russian layout too.
 * @param {KeyboardEvent} event
 */
export function keyOf(event) {
  const key = event.code.startsWith('Numpad') ? event.key : event.code;
  return event.shiftKey ? `Shift+${key}` : key;
}

/** Moves through the calls in the order in which they were made, by buttons or keys. */
export class Stepper {
  #trace;
  #position = element('output', 'position');
  #buttons;

  /**
   * @param {Trace} trace
   * @param {(call: Call) => void} onSelect
   */
  constructor(trace, onSelect) {
    this.#trace = trace;
    this.#buttons = STEPS.map((step) => {
      const control = button(step.sign, trace.word(step.word), () =>
        onSelect(trace.call(Number(control.value))),
      );
      return { step, control };
    });
    const controls = this.#buttons.map(({ control }) => control);
    this.element = element('nav', '', this.#position, ...controls);
  }

  /** @param {Call} call */
  show(call) {
    const trace = this.#trace;
    const count = trace.calls.length - 1;
    this.#position.value = call.id ? trace.word('position', call.id, count) : trace.word('run');
    for (const { step, control } of this.#buttons) {
      const target = step.target(trace, call) ?? call;
      control.value = String(target.id);
      control.disabled = target === call;
    }
  }

  /**
   * @param {string} key
   * @returns {boolean} whether it is one of the stepper's
   */
  press(key) {
    const found = this.#buttons.find(({ step }) => step.key === key);
    found?.control.click();
    return found !== undefined;
  }
}
