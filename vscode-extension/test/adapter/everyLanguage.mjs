import assert from 'node:assert/strict';
import { it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { Session } from './session.mjs';

const RACE_RUNS = Number(process.env.TETRA_RACE_RUNS ?? 5);

/**
 * The checks that every language must pass.
 *
 * @param sample.file A name with the language's extension.
 * @param sample.prints A program whose first step, on `firstLine`, prints `hello`.
 * @param sample.spins A program that never ends, in a function `spin` with a counter `variable`,
 *   whose `line` is reached on every turn. The `condition` holds when the counter is 50.
 */
export function checkLanguage({ file, prints, spins }) {
  it('runs nothing before the breakpoints have come', { concurrency: 5 }, async (test) => {
    const race = async (run) => {
      const session = new Session(run, { [file]: prints.text });
      await session.launch();
      await sleep(1000);
      await session.setBreakpoints([prints.firstLine]);
      assert.equal(await session.go('configurationDone'), `breakpoint in ${prints.stop}`);
      assert.equal(session.output.stdout, '');
      assert.equal(await session.go('continue'), 'exit 0');
      assert.match(session.output.stdout, /^hello/);
    };
    await Promise.all(Array.from({ length: RACE_RUNS }, (_, n) => test.test(`run ${n}`, race)));
  });

  it('goes back and forth between conditions', async (test) => {
    const session = new Session(test, { [file]: spins.text });
    const { line, condition, variable } = spins;
    await session.start({}, [{ line, condition }]);
    assert.match(session.stop.frames[0].name, /^spin 50$/i);
    await session.setBreakpoints([{ line, condition: condition.replace('50', '20') }]);
    assert.match(await session.go('reverseContinue'), /^breakpoint in spin:/i);
    assert.equal((await session.locals())[variable], '20');
    assert.match(await session.go('reverseContinue'), /^entry in /);
    assert.match(await session.go('stepBack'), /^entry in /);
    await session.setBreakpoints([{ line, condition: condition.replace('50', '59') }]);
    assert.match(await session.go('continue'), /^breakpoint in spin:/i);
    assert.equal((await session.locals())[variable], '59');
  });

  it('stops on a condition, pauses an endless run, and ends with its client', async (test) => {
    const session = new Session(test, { [file]: spins.text });
    const { line, condition, variable } = spins;
    assert.match(await session.start({}, [{ line, condition }]), /^breakpoint in spin:/i);
    assert.equal((await session.locals())[variable], '50');
    assert.equal((await session.evaluate(variable, { context: 'hover' })).result, '50');
    await session.setBreakpoints([]);
    await session.client.continueRequest({ threadId: 1 });
    assert.match(await session.go('pause'), /^pause in spin:/i);
    await session.client.continueRequest({ threadId: 1 });
  });
}
