import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { DebugClient } from '@vscode/debugadapter-testsupport';

const JAR = path.join(import.meta.dirname, '../../../server/target/tetra.jar');
/** These runs are short, so they start fastest without the optimising compiler. */
const JAVA_OPTIONS = ['-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-Duser.language=en'];
const HANG_MS = 120_000;
const threadId = 1;

/** One real `tetra dap` process, and a folder of files for it. It lasts as long as the test. */
export class Session {
  client = new DebugClient('', '', 'tetra');
  /** What has been printed, by category. */
  output = { stdout: '', stderr: '', console: '' };
  /** The latest `stopped` event, with the frames of that stop. */
  stop;

  constructor(test, files) {
    this.folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tetra отладка '));
    for (const [name, text] of Object.entries(files)) fs.writeFileSync(this.path(name), text);
    this.program = this.path(Object.keys(files)[0]);

    const env = { ...process.env, LC_ALL: 'C.UTF-8' };
    this.process = spawn('java', [...JAVA_OPTIONS, '-jar', JAR, 'dap'], { env });
    this.exit = once(this.process, 'close');
    let log = '';
    this.process.stderr.on('data', (data) => (log += data));
    this.client.defaultTimeout = HANG_MS;
    this.client.connect(this.process.stdout, this.process.stdin);
    this.client.on('output', ({ body }) => (this.output[body.category] += body.output));
    test.after(async () => {
      this.process.stdin.end();
      const [status] = await this.exit;
      fs.rmSync(this.folder, { recursive: true });
      assert.deepEqual({ status, log }, { status: 0, log: '' });
    });
  }

  path(name) {
    return path.join(this.folder, name);
  }

  async initialize(capabilities = {}) {
    const initialized = once(this.client, 'initialized');
    const { body } = await this.client.initializeRequest({ adapterID: 'tetra', ...capabilities });
    await initialized;
    return body;
  }

  async launch(configuration = {}) {
    await this.initialize();
    await this.client.launchRequest({ program: this.program, ...configuration });
  }

  /** Each breakpoint is a line's number, or an object as in the protocol. */
  async setBreakpoints(breakpoints, file = this.program) {
    const { body } = await this.client.setBreakpointsRequest({
      source: { path: file },
      breakpoints: breakpoints.map((line) => (typeof line === 'number' ? { line } : line)),
    });
    return body.breakpoints;
  }

  /** Launches, and runs to the first stop or to the end. */
  async start(configuration, breakpoints = []) {
    await this.launch(configuration);
    await this.setBreakpoints(breakpoints);
    return this.go('configurationDone');
  }

  /** Sends a request that lets the program run, and says in a line how that ended. */
  async go(command) {
    const outcome = this.outcome();
    await this.client.send(command, { threadId });
    return outcome;
  }

  /** Resolves to `REASON in FUNCTION:LINE` at the next stop, or to `exit STATUS`. */
  async outcome() {
    const waiting = new AbortController();
    const signal = AbortSignal.any([waiting.signal, AbortSignal.timeout(HANG_MS)]);
    const [{ event, body }] = await Promise.race(
      ['stopped', 'exited'].map((name) => once(this.client, name, { signal })),
    );
    waiting.abort();
    if (event === 'exited') return `exit ${body.exitCode}`;
    const { stackFrames } = (await this.client.stackTraceRequest({ threadId, levels: 20 })).body;
    this.stop = { ...body, frames: stackFrames };
    return `${body.reason} in ${this.stack()[0]}`;
  }

  /** Resolves once a stream's text matches. */
  async prints(category, pattern) {
    const signal = AbortSignal.timeout(HANG_MS);
    while (!pattern.test(this.output[category])) await once(this.client, 'output', { signal });
  }

  /** The frames as `FUNCTION:LINE`, without their arguments. */
  stack() {
    const bare = (name) => name.replace(/^(top level|\S+).*?( \(tail call\))?$/s, '$1$2');
    return this.stop.frames.map(({ name, line }) => `${bare(name)}:${line}`);
  }

  /** The code that the innermost frame points at. */
  code() {
    const { source, line, column, endLine, endColumn } = this.stop.frames[0];
    const lines = fs
      .readFileSync(source.path, 'utf8')
      .split('\n')
      .slice(line - 1, endLine);
    lines.push(lines.pop().slice(0, endColumn - 1));
    return lines.join('\n').slice(column - 1);
  }

  async variables(frame = 0, scope = 0) {
    const { body } = await this.client.scopesRequest({ frameId: this.stop.frames[frame].id });
    return this.expand(body.scopes[scope]);
  }

  async expand({ variablesReference }, page = {}) {
    return (await this.client.variablesRequest({ variablesReference, ...page })).body.variables;
  }

  async locals(frame = 0) {
    return valuesOf(await this.variables(frame));
  }

  async evaluate(expression, { frame = 0, context = 'repl' } = {}) {
    const frameId = this.stop?.frames[frame].id;
    return (await this.client.evaluateRequest({ expression, frameId, context })).body;
  }
}

export function valuesOf(variables) {
  return Object.fromEntries(variables.map(({ name, value }) => [name, value]));
}
