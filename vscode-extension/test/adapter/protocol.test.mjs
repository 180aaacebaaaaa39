// What does not depend on the language, shown with Pifagor.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { describe, it } from 'node:test';
import { Session, valuesOf } from './session.mjs';

const SQUARES = `square << funcdef x {
  // A comment.
  (x, x):* >> return
}
main << funcdef {
  "Привет":out;
  a << 2:square; b << 3:square;
  (
    a,
    b
  ):+ >> return
}
`;

describe('the debug adapter', { concurrency: 2 }, () => {
  it("hits a breakpoint by the test client's own sequence", async (test) => {
    const session = new Session(test, { 'a.pfg': SQUARES });
    const { program } = session;
    await session.client.hitBreakpoint({ program }, { path: program, line: 3 });
    assert.equal(session.output.stdout, 'Привет\n');
    await session.client.disconnectRequest();
    assert.deepEqual(await session.exit, [0, null]);
  });

  it('moves breakpoints to where something runs, even before the launch', async (test) => {
    const session = new Session(test, { 'a.pfg': SQUARES, 'other.pfg': 'k << 1;' });
    await session.initialize();
    const placed = await session.setBreakpoints([1, 2, 10, 12, 99, { line: 7, column: 18 }]);
    assert.deepEqual(
      placed.map(({ verified, line, column }) => verified && [line, column].join(' ').trim()),
      ['3', '3', '8', false, false, '7 18'],
    );
    await session.setBreakpoints([{ line: 7, column: 18 }]);
    await session.setBreakpoints([1], session.path('other.pfg'));
    const changes = [];
    session.client.on('breakpoint', ({ body }) => changes.push(body.breakpoint.message));
    await session.client.configurationDoneRequest();
    const outcome = session.outcome();
    await session.client.launchRequest({ program: session.program });
    assert.equal(await outcome, 'breakpoint in main:7');
    assert.equal(session.code(), 'b << 3:square');
    assert.deepEqual(changes, [undefined, 'This file is not part of the program.']);
    const source = { path: session.program };
    const { body } = await session.client.send('breakpointLocations', { source, line: 7 });
    assert.deepEqual(
      body.breakpoints.map(({ column }) => column),
      [3, 18],
    );
  });

  it('stops once on a line of several steps, and at a condition in error', async (test) => {
    const session = new Session(test, { 'a.pfg': SQUARES });
    assert.equal(await session.start({}, [7]), 'breakpoint in main:7');
    await session.setBreakpoints([7, { line: 8, condition: 'nonsense' }]);
    assert.equal(await session.go('continue'), 'breakpoint in main:8');
    assert.match(session.output.console, /`nonsense` of the breakpoint on line 8 has no value/);
  });

  it('counts from 0, follows links and speaks Russian if the client does', async (test) => {
    const session = new Session(test, { 'a.pfg': SQUARES });
    fs.symlinkSync(session.program, session.path('link.pfg'));
    await session.initialize({ linesStartAt1: false, columnsStartAt1: false, locale: 'ru' });
    await session.client.launchRequest({ program: session.program });
    await session.setBreakpoints([2], session.path('link.pfg'));
    assert.equal(await session.go('configurationDone'), 'breakpoint in square:2');
    assert.equal(session.stop.frames[0].column, 2);
    await assert.rejects(session.evaluate('y', { context: 'hover' }), /не является переменной/);
  });

  it('explains a wrong request, and goes on', async (test) => {
    const session = new Session(test, { 'a.pfg': SQUARES, 'a.txt': '' });
    const { client, program } = session;
    await session.initialize();
    for (const [configuration, explanation] of [
      [{}, /needs "program"/],
      [{ program: session.path('none.pfg') }, /none\.pfg/],
      [{ program: session.path('a.txt') }, /does not tell the file's language/],
      [{ program, arg: 5 }, /"arg" must be a string/],
      [{ program, args: 'a b' }, /"args" must be a list/],
      [{ program, stopOnEntry: 'yes' }, /true or false/],
      [{ program, expr: '1', call: 'square' }, /leave out "call"/],
      [{ program, cwd: session.path('none') }, /no folder/],
    ])
      await assert.rejects(client.launchRequest(configuration), explanation);
    await assert.rejects(client.nextRequest({ threadId: 1 }), /No program has been launched/);
    await assert.rejects(client.restartFrameRequest({ frameId: 1 }), /does not offer/);
    await assert.rejects(client.send('scopes'), /No program|without its arguments/);

    await client.launchRequest({ program, call: 'square', arg: '7', stopOnEntry: true });
    await assert.rejects(client.launchRequest({ program }), /already been launched/);
    await assert.rejects(client.stackTraceRequest({ threadId: 1 }), /not paused/);
    assert.equal(await session.go('configurationDone'), 'entry in square:3');
    await assert.rejects(session.expand({ variablesReference: 99 }), /has moved on/);
    await assert.rejects(client.scopesRequest({ frameId: 99 }), /has moved on/);
    await assert.rejects(session.evaluate('(x,'), /\)/);
    assert.equal(await session.go('continue'), 'exit 0');
    assert.equal(session.output.stdout, '49\n');
  });

  it('reports the errors of a program in place of running it', async (test) => {
    const session = new Session(test, { 'a.pfg': 'main << funcdef { missing >> return }' });
    await session.launch();
    assert.match((await session.setBreakpoints([1]))[0].message, /has errors/);
    assert.equal(await session.go('configurationDone'), 'exit 1');
    assert.match(session.output.stderr, /missing[^]*a\.pfg:1:19/);
  });

  it('ignores breakpoints and failures without debugging', async (test) => {
    const session = new Session(test, { 'a.pfg': SQUARES });
    await session.initialize();
    await session.setBreakpoints([3]);
    const outcome = session.outcome();
    const expr = '((1, 0):/, 3:square):2';
    await session.client.launchRequest({ program: session.program, expr, noDebug: true });
    assert.equal(await outcome, 'exit 0');
    assert.equal(session.output.stdout, '9\n');
  });

  it('pages a long list and a deep stack', async (test) => {
    const session = new Session(test, {
      'a.pfg': `down << funcdef n {
  [((n, 0):[=, >]):?]^(
    {(1, 1000000000):..:keep},
    {((n, 1):-:down, 1):+}):. >> return
}
keep << funcdef all {
  all:| >> return
}`,
    });
    assert.equal(await session.start({ expr: '5000:down' }, [7]), 'breakpoint in keep:7');
    const [all] = await session.variables();
    assert.match(all.value, /^\(1, 2, 3.{150,200}…$/);
    assert.equal(all.indexedVariables, 1e9);
    const last = await session.expand(all, { filter: 'indexed', start: 1e9 - 1, count: 5 });
    assert.deepEqual(valuesOf(last), { 1000000000: '1000000000' });
    const rest = (await session.expand(all)).at(-1);
    assert.equal(rest.value, '999999000 more');
    assert.equal((await session.expand(rest, { count: 1 }))[0].value, '1001');

    const page = { threadId: 1, startFrame: 4990, levels: 100 };
    const { stackFrames, totalFrames } = (await session.client.stackTraceRequest(page)).body;
    assert.equal(totalFrames, 4990 + stackFrames.length);
    session.stop.frames = stackFrames;
    assert.deepEqual(await session.locals(stackFrames.length - 2), { n: '5000' });
    const { sourceReference } = stackFrames.at(-1).source;
    const { body } = await session.client.sourceRequest({ sourceReference });
    assert.equal(body.content, '5000:down');
  });

  it('stops endless recursion early, with the filters that it offers', async (test) => {
    const session = new Session(test, { 'a.pfg': 'f << funcdef n { ((n, 1):+:f) >> return }' });
    const filters = (await session.initialize()).exceptionBreakpointFilters.map((f) => f.filter);
    await session.client.setExceptionBreakpointsRequest({ filters });
    await session.client.launchRequest({ program: session.program, call: 'f', arg: '1' });
    assert.equal(await session.go('configurationDone'), 'exception in f:1');
    assert.match(session.stop.text, /may be endless/);
    assert.deepEqual(await session.locals(), { n: '100000' });
  });

  it('caps endless output, and can still end the program', async (test) => {
    const session = new Session(test, {
      'a.pfg': "main << funcdef { ('я', 10000):dup:out; .:main >> return }",
    });
    await session.launch();
    await session.client.configurationDoneRequest();
    await session.prints('console', /more than 4 MB/);
    assert.equal(await session.go('terminate'), 'exit 1');
    assert.match(session.output.stdout, /^[я\n]+…\n$/);
    assert.ok(session.output.stdout.length < 5 << 20);
  });
});
