import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { checkLanguage } from './everyLanguage.mjs';
import { Session, valuesOf } from './session.mjs';

const FACTORIAL = `one << (0, 1):+;
fact << funcdef n {
  branch << ((n, one):[<=, >]):?;
  (
    one,
    {block {
      less << (n, 1):-:fact;
      (n, less):* >> break
    }}
  ):branch:. >> return
}
main << funcdef {
  3:fact >> return
}
`;

describe('debugging Pifagor', { concurrency: 2 }, () => {
  checkLanguage({
    file: 'a.pfg',
    prints: { text: 'main << funcdef {\n"hello":out >> return\n}', firstLine: 2, stop: 'main:2' },
    spins: {
      text: 'main << funcdef { 0:spin >> return }\nspin << funcdef n { (n, 1):+:spin >> return }',
      line: 2,
      variable: 'n',
      condition: '(n, 50):=',
    },
  });

  it('steps in, over and out, through delayed branches and tail calls', async (test) => {
    const session = new Session(test, { 'a.pfg': FACTORIAL });
    assert.equal(await session.start({ stopOnEntry: true }), 'entry in one:1');
    assert.equal(await session.go('next'), 'step in main:13');
    assert.equal(await session.go('stepIn'), 'step in fact:3');
    assert.deepEqual(session.stack(), ['fact:3', 'main (tail call):13']);
    assert.deepEqual(valuesOf(await session.variables(0, 1)), { one: '1' });
    assert.equal(await session.go('next'), 'step in fact:4');
    assert.equal(await session.go('next'), 'step in fact:7');
    assert.equal(await session.go('stepIn'), 'step in fact:3');
    assert.deepEqual(await session.locals(), { n: '2' });
    assert.deepEqual(await session.locals(1), { n: '3', branch: '2' });
    assert.equal((await session.evaluate('(n, 1):+:fact', { frame: 1 })).result, '24');
    assert.equal(await session.go('stepOut'), 'step in fact:7');
    assert.deepEqual(await session.locals(), { 'fact gave': '2', n: '3', branch: '2' });
    assert.equal(await session.go('next'), 'step in fact:8');
    assert.equal(await session.go('next'), 'exit 0');
    assert.equal(session.output.stdout, '6\n');
  });

  it('enters an example at the function that it calls', async (test) => {
    const session = new Session(test, { 'a.pfg': FACTORIAL });
    assert.equal(await session.start({ expr: '4:fact', stopOnEntry: true }), 'entry in fact:3');
    assert.deepEqual(await session.locals(), { n: '4' });
  });

  it('shows a delayed list without opening it', async (test) => {
    const session = new Session(test, {
      'a.pfg': `main << funcdef {
  late << {(2:out, 3):+};
  pair << (late, "ab");
  sum << (late:., 1):+;
  sum >> return
}`,
    });
    assert.equal(await session.start({}, [4]), 'breakpoint in main:4');
    const [late, pair] = await session.variables();
    assert.deepEqual([late.value, late.variablesReference], ['{(2:out, 3):+}', 0]);
    assert.deepEqual(valuesOf(await session.expand(pair)), { 1: late.value, 2: '"ab"' });
    for (const context of ['hover', 'watch', 'repl'])
      assert.equal((await session.evaluate('late', { context })).result, late.value);
    await assert.rejects(session.evaluate('late:.', { context: 'hover' }));
    assert.equal(session.output.stdout, '');

    await session.go('next');
    assert.equal(session.code(), '(2:out, 3):+');
    assert.equal(await session.go('next'), 'step in main:5');
    assert.equal(session.output.stdout, '2\n');
    assert.deepEqual(valuesOf(await session.expand((await session.variables())[0])), { ':.': '5' });
  });

  it('stops where a failure first arises, unless that is switched off', async (test) => {
    const session = new Session(test, {
      'a.pfg': `ratio << funcdef pair {
  (pair:/, 1):+:- >> return
}
main << funcdef {
  handled << (1, 0):/ else 1;
  first << (2, 0):ratio;
  second << (3, 0):ratio;
  (4, 0):ratio >> return
}`,
    });
    assert.equal(await session.start(), 'exception in ratio:2');
    assert.equal(session.code(), 'pair:/');
    assert.deepEqual(await session.locals(), { failure: '(ZERODIVIDE, (2, 0))', pair: '(2, 0)' });
    const { body } = await session.client.exceptionInfoRequest({ threadId: 1 });
    assert.equal(
      body.description,
      'Failure: division of 2 by zero. It first arises here, as (ZERODIVIDE, (2, 0)).',
    );
    await session.go('continue');
    assert.equal((await session.locals()).pair, '(3, 0)');
    await session.client.setExceptionBreakpointsRequest({ filters: [] });
    assert.equal(await session.go('continue'), 'exit 1');
  });
});
