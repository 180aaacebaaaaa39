/** @import { Call, RulePart, Trace } from './trace.js' */

// Rebuilds the whole expression that a rewriting machine holds around a call. Nothing of it is
// recorded: each waiting call adds the result of its sentence, with its variables filled in and
// its finished calls replaced by their values.

/** How much is shown on each side of the call. */
const SIDE_LENGTH = 160;

/**
 * @typedef {object} Surroundings
 * @property {string} before
 * @property {string} after
 * @property {Call} [waiting] the call whose condition this expression is, if it is one
 */

/**
 * Puts a space between terms, and none inside a bracket.
 * @param {string} left
 * @param {string} right
 */
export function gap(left, right) {
  const touches = left.endsWith('(') || left.endsWith('<') || /^[)>\]]/.test(right);
  return !left || !right || touches ? '' : ' ';
}

/**
 * @param {string} left
 * @param {string} right
 */
function join(left, right) {
  return left + gap(left, right) + right;
}

/**
 * @param {Trace} trace
 * @param {Call} call
 */
function ruleOf(trace, call) {
  // A sentence of a block in the middle of another has no rule, though it may be chosen last.
  const rules = (call.chosen ?? []).map((place) => trace.data.rules?.[place]);
  return rules.filter(Boolean).at(-1);
}

/**
 * @param {Trace} trace
 * @param {Call} call whose variables the parts use
 * @param {RulePart[]} parts
 * @param {boolean} finished whether the calls that end among these parts have their values
 */
function fill(trace, call, parts, finished) {
  const computed = finished ? (call.computed ?? []) : [];
  const values = new Map([...(call.plain ?? []), ...(call.bound ?? []), ...computed]);
  let text = '';
  /** What stood before each call that is still open. */
  const outside = [];
  for (const { kind, place, text: written } of parts) {
    const value = values.get(place);
    if (kind === 'open') outside.push(text);
    const start = kind === 'close' ? outside.pop() : undefined;
    if (value !== undefined && start !== undefined) text = join(start, trace.text(value));
    else if (value !== undefined && kind === 'variable') text = join(text, trace.text(value));
    else text = join(text, written);
  }
  return text;
}

/**
 * The call as it stands in the expression.
 * @param {Trace} trace
 * @param {Call} call
 */
export function activation(trace, call) {
  return `${join(`<${trace.nameOf(call)}`, trace.text(call.argument))}>`;
}

/**
 * What the call is replaced with, if a sentence matched and is known.
 * @param {Trace} trace
 * @param {Call} call
 */
export function replacement(trace, call) {
  const parts = ruleOf(trace, call);
  return parts && fill(trace, call, parts, false);
}

/**
 * @param {Trace} trace
 * @param {Call} call
 * @returns {Surroundings}
 */
export function surroundings(trace, call) {
  let [before, after] = ['', ''];
  /** @type {Call | undefined} */
  let waiting;
  for (let inner = call; inner.parent > 0; inner = trace.call(inner.parent)) {
    const outer = trace.call(inner.parent);
    if (outer.cut) {
      [before, after] = [join('…', before), join(after, '…')];
      break;
    }
    const parts = ruleOf(trace, outer) ?? [];
    const { site } = inner;
    const open = parts.findIndex(({ kind, place }) => kind === 'open' && place === site);
    const close = parts.findIndex(({ kind, place }) => kind === 'close' && place === site);
    if (open < 0) {
      waiting = outer;
      break;
    }
    if (before.length <= SIDE_LENGTH) {
      before = join(fill(trace, outer, parts.slice(0, open), true), before);
    }
    if (after.length <= SIDE_LENGTH) {
      after = join(after, fill(trace, outer, parts.slice(close + 1), false));
    }
  }
  return {
    before: before.length > SIDE_LENGTH ? `…${before.slice(-SIDE_LENGTH)}` : before,
    after: after.length > SIDE_LENGTH ? `${after.slice(0, SIDE_LENGTH)}…` : after,
    waiting,
  };
}
