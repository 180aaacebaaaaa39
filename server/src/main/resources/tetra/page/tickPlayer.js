/** @import { GraphView } from './graphView.js' */
import { around, button, element, filled } from './dom.js';
import { TickChart } from './tickChart.js';

/**
 * @typedef {object} Run a run with ticks, as the server's TickRecorder writes it
 * @property {number} ticks the last tick, in which nothing fires
 * @property {number} ticksInBar
 * @property {number[]} bars the most operations that fire in one tick of each bar
 * @property {Record<string, string>} words
 *
 * @typedef {[tick: number, state: keyof typeof STATES, value: string]} Moment
 *
 * @typedef {object} Playback one call in a run
 * @property {Run} run
 * @property {{from: number, moments: Moment[]}[]} nodes by their index in the graph; `from` is the
 *   tick in which the node's contour is entered, or -1
 * @property {boolean} isCut whether some moments are left out
 */

const STATES = { W: 'waiting', F: 'firing', R: 'running', D: 'done' };
const MILLISECONDS_OF_A_TICK = 600;

/** Playing skips a longer time in which the graph does not change. */
const MAX_IDLE_TICKS = 4;

/** Plays a graph tick by tick, over a chart of the whole run. */
export class TickPlayer {
  #view;
  #chart = new TickChart((tick) => this.#step(tick));
  #position = element('output');
  #legend = element('span', 'tick-legend');
  #note = element('p', 'tick-note');
  #buttons = {
    start: button('⇤', '', () => this.#step(this.#changes[0] ?? 0)),
    back: button('‹', '', () => this.#step(this.#tick - 1)),
    play: button('', '', () => this.#toggle()),
    next: button('›', '', () => this.#step(this.#tick + 1)),
    end: button('⇥', '', () => this.#step(Infinity)),
  };

  /** @type {Playback | undefined} */
  #playback;

  /**
   * The ticks in which the graph changes, in order.
   * @type {number[]}
   */
  #changes = [];
  #tick = 0;

  /** @type {ReturnType<typeof setInterval> | undefined} */
  #timer;

  /** @param {GraphView} view */
  constructor(view) {
    this.#view = view;
    const controls = [...Object.values(this.#buttons), this.#position, this.#legend];
    const tools = element('div', 'graph-tools', ...controls);
    this.element = element('div', 'tick-player', tools, this.#chart.element, this.#note);
    this.element.hidden = true;
    view.element.append(this.element);
    // It listens first, since the page around it may have other uses for the chart's keys.
    window.addEventListener('keydown', (event) => this.#press(event), { capture: true });
  }

  /**
   * Shows the end of a call, whose graph the view must already have. With none, the player hides.
   * @param {Playback} [playback]
   */
  show(playback) {
    this.#stop();
    this.#playback = playback;
    this.element.hidden = !playback;
    if (!playback) {
      this.#view.mark(() => '');
      return;
    }
    const ticks = playback.nodes.flatMap(({ moments }) => moments.map(([tick]) => tick));
    this.#changes = [...new Set(ticks)].sort((a, b) => a - b);
    for (const [word, control] of Object.entries(this.#buttons)) this.#name(control, word);
    const states = [STATES.W, STATES.F, STATES.R];
    this.#legend.replaceChildren(...states.map((word) => element('span', word, this.#word(word))));
    this.#note.textContent = playback.isCut ? this.#word('cut') : '';
    this.#chart.show(playback.run, this.#changes[0] ?? 0, this.#changes.at(-1) ?? 0);
    this.#draw(playback.run.ticks);
  }

  /** Goes on from the present tick, or starts the call anew if that is outside it. */
  play() {
    if (!this.#playback || this.#timer) return;
    const [first = 0, last = 0] = [this.#changes[0], this.#changes.at(-1)];
    this.#timer = setInterval(() => {
      const next = this.#nextChange();
      if (next >= last && next - this.#tick === 1) this.#stop();
      this.#go(next - this.#tick > MAX_IDLE_TICKS ? next - 1 : this.#tick + 1);
    }, MILLISECONDS_OF_A_TICK);
    this.#go(this.#tick < first || this.#tick >= last ? first : this.#tick);
  }

  #toggle() {
    if (this.#timer) this.#step(this.#tick);
    else this.play();
  }

  #stop() {
    clearInterval(this.#timer);
    this.#timer = undefined;
  }

  #nextChange() {
    return this.#changes.find((tick) => tick > this.#tick) ?? this.#tick + 1;
  }

  #previousChange() {
    return this.#changes.findLast((tick) => tick < this.#tick) ?? this.#tick - 1;
  }

  /** @param {number} tick */
  #step(tick) {
    this.#stop();
    this.#go(tick);
  }

  /** @param {number} tick */
  #go(tick) {
    this.#draw(Math.max(0, Math.min(this.#playback?.run.ticks ?? 0, tick)));
    this.#view.reveal('.node[data-state=firing]');
  }

  /** @param {number} tick */
  #draw(tick) {
    if (!this.#playback) return;
    const { run, nodes } = this.#playback;
    this.#tick = tick;
    const now = nodes.map(({ moments }) => moments.findLast(([from]) => from <= tick));
    this.#view.dim(nodes.map(({ from }) => from < 0 || from > tick));
    this.#view.caption((node) => now[node]?.[2] ?? '');
    this.#view.mark((node) => (now[node] ? STATES[now[node][1]] : ''));
    const fired = tick < run.ticks ? (run.bars[Math.floor(tick / run.ticksInBar)] ?? 0) : 0;
    const count = this.#word(run.ticksInBar > 1 && fired ? 'fired-at-most' : 'fired', fired);
    this.#position.value = `${this.#word('position', tick, run.ticks)} · ${count}`;
    this.#chart.point(tick, this.#position.value);
    this.#buttons.play.textContent = this.#timer ? '❚❚' : '▶';
    this.#name(this.#buttons.play, this.#timer ? 'pause' : 'play');
  }

  /**
   * Keys are named by their place on the keyboard, so that they work in a Russian layout too.
   * @param {KeyboardEvent} event
   */
  #press(event) {
    const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey;
    if (!this.#playback || !isPlain || around(event, 'input')) return;
    const back = () => this.#step(event.shiftKey ? this.#previousChange() : this.#tick - 1);
    const next = () => this.#step(event.shiftKey ? this.#nextChange() : this.#tick + 1);
    const toggle = () => this.#toggle();
    /** @type {Record<string, (() => void) | undefined>} */
    const keys = { Comma: back, Period: next, KeyP: toggle };
    if (around(event, '.tick-chart')) {
      Object.assign(keys, { ArrowLeft: back, ArrowRight: next, Space: toggle });
      keys.Home = () => this.#buttons.start.click();
      keys.End = () => this.#buttons.end.click();
    }
    const action = keys[event.code];
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  }

  /**
   * @param {HTMLElement} control
   * @param {string} word
   */
  #name(control, word) {
    control.title = control.ariaLabel = this.#word(word);
  }

  /**
   * @param {string} key
   * @param {number[]} values
   */
  #word(key, ...values) {
    return filled(this.#playback?.run.words[key] ?? key, values);
  }
}
