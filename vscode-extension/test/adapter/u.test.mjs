import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { checkLanguage } from './everyLanguage.mjs';
import { Session, valuesOf } from './session.mjs';

const FACTORIAL = `++ one = 1;
++ fact = @{
  0 :: one;
  n :: {
    n*less
    ++ less = @.(n-1)
  }
};
fact.3
`;

describe('debugging U', { concurrency: 2 }, () => {
  checkLanguage({
    file: 'a.u',
    prints: { text: '\nwrite.[\'();"hello]', firstLine: 2, stop: 'top level:2' },
    spins: {
      text: '++ spin = @{n :: n+1};\n(spin beyond val).0',
      line: 1,
      variable: 'n',
      condition: 'n=50',
    },
  });

  it('steps through an example, from the function that it calls', async (test) => {
    const session = new Session(test, { 'a.u': FACTORIAL });
    assert.equal(await session.start({ expr: 'fact.3', stopOnEntry: true }), 'entry in fact:4');
    assert.deepEqual(valuesOf(await session.variables(0, 1)), { one: '1' });
    assert.equal(await session.go('next'), 'step in fact:6');
    assert.equal(await session.go('stepIn'), 'step in fact:4');
    assert.equal((await session.evaluate('fact.(n+one)', { frame: 1 })).result, '24');
    assert.equal(await session.go('stepOut'), 'step in fact:6');
    assert.equal((await session.locals())['fact gave'], '2');
    assert.equal(await session.go('next'), 'step in fact:5');
    assert.equal((await session.locals()).less, '2');
    assert.equal(await session.go('continue'), 'exit 0');
    assert.equal(session.output.stdout, '6\n');
  });

  it('stops at a run-time error, with the variables as they were', async (test) => {
    const session = new Session(test, { 'a.u': '++ bad = @{x ::\n  [1; sin.x]};\nbad.[5;"ab]' });
    assert.equal(await session.start(), 'exception in bad:2');
    assert.deepEqual(session.stack(), ['bad:2', 'top level:3']);
    assert.match(session.stop.text, /sin/);
    const x = (await session.variables()).find(({ name }) => name === 'x');
    assert.deepEqual(valuesOf(await session.expand(x)), { 0: '5', 1: '"ab' });
    assert.equal((await session.evaluate('#.x')).result, '2');
    assert.equal(await session.go('continue'), 'exit 1');
    assert.match(session.output.stderr, /a\.u:2/);
  });
});
