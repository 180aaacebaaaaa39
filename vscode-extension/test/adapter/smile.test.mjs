import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { checkLanguage } from './everyLanguage.mjs';
import { Session, valuesOf } from './session.mjs';

describe('debugging Smile', { concurrency: 2 }, () => {
  checkLanguage({
    file: 'a.smile',
    prints: { text: 'main << func { "hello":out }', firstLine: 1, stop: 'main:1' },
    spins: {
      text: `main << func -> int { 0:spin:return };
spin << func n@int -> int {
  (n, 99):<  >> more;
  more^({((n, 1):+:spin, (n, 1):+:spin):+}, 0):return
}`,
      line: 3,
      variable: 'n',
      condition: '(n, 50):=',
    },
  });

  it('steps through calls, leaves a delay closed, and stops at a run-time error', async (test) => {
    const session = new Session(test, {
      'a.smile': `Point << @(x & y @int);
twice << func n@int -> int {
  (n, 2):*:return
};
main << func -> int {
  late << {block { 7:out; 0 >> break }};
  point << (3, 4):Point;
  double << point.x:twice;
  (double, late):% >> return
}`,
    });
    assert.equal(await session.start({ stopOnEntry: true }, [8]), 'entry in main:6');
    assert.equal(await session.go('continue'), 'breakpoint in main:8');
    const [late, point] = await session.variables();
    assert.deepEqual([late.value, late.variablesReference], ['{block { 7:out; 0 >> break }}', 0]);
    assert.equal((await session.evaluate('late', { context: 'watch' })).result, late.value);
    assert.deepEqual(valuesOf(await session.expand(point)), { x: '3', y: '4' });
    assert.equal(await session.go('stepIn'), 'step in twice:3');
    assert.equal((await session.evaluate('point.y:twice', { frame: 1 })).result, '8');
    await assert.rejects(session.evaluate('(n, true):+'), /accepts/);
    assert.equal(await session.go('stepOut'), 'step in main:8');
    assert.equal((await session.locals())['twice gave'], '6');
    assert.equal(session.output.stdout, '');

    assert.equal(await session.go('continue'), 'exception in main:9');
    assert.match(session.stop.text, /^ZERODIVERROR/);
    assert.equal((await session.locals()).late, '0');
    assert.equal(await session.go('continue'), 'exit 1');
  });
});
