import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Session } from './session.mjs';

const READS_FIRST = `twice << func n@int -> int {
  (n, 2):*:return
};
main << func -> int {
  slot@int;
  double << slot:twice;
  21:slot;
  double:return
}`;

describe('debugging under a schedule', { concurrency: 2 }, () => {
  it('stops in the order in which data gets ready, and steps back', async (test) => {
    const session = new Session(test, { 'a.smile': READS_FIRST });
    assert.equal(await session.start({ schedule: 'ready' }, [2, 7]), 'breakpoint in main:7');
    assert.equal(await session.go('continue'), 'breakpoint in twice:2');
    assert.deepEqual(await session.locals(), { n: '21' });
    assert.equal(await session.go('reverseContinue'), 'breakpoint in main:7');
    assert.equal(await session.go('next'), 'step in main:6');
    assert.equal(await session.go('stepIn'), 'breakpoint in twice:2');
    assert.equal(await session.go('stepOut'), 'step in main:6');
    assert.equal(await session.go('continue'), 'exit 0');
    assert.equal(session.output.stdout, '42\n');
  });

  it('lets the launch win over the comment', async (test) => {
    const session = new Session(test, { 'a.smile': `// tetra-schedule ready\n${READS_FIRST}` });
    assert.equal(await session.start({ schedule: 'text' }), 'exception in main:7');
    assert.match(session.stop.text, /EMPTYERROR/);
  });
});
