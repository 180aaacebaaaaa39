import assert from 'node:assert/strict';
import fs from 'node:fs';
import { describe, it } from 'node:test';
import { Session } from './session.mjs';

describe('going back', { concurrency: 2 }, () => {
  it('retraces the steps of a call, and leaves it for its caller', async (test) => {
    const session = new Session(test, {
      'a.pfg': `twice << funcdef n {
  double << (n, 2):*:out;
  double >> return
}
main << funcdef {
  a << 1:twice;
  b << a:twice;
  (a, b):3 >> return
}`,
    });
    assert.equal(await session.start(), 'exception in main:8');
    assert.match(session.stop.text, /no element 3 in `\(2, 4\)`/);
    assert.equal(await session.go('stepBack'), 'step in main:8');
    assert.equal(await session.go('stepBack'), 'step in main:7');
    assert.deepEqual(await session.locals(), { a: '2' });
    assert.equal(await session.go('stepIn'), 'step in twice:2');
    assert.equal(session.stop.frames[0].name, 'twice 2');
    assert.equal(await session.go('stepOut'), 'step in main:7');
    assert.equal(await session.go('stepBack'), 'step in twice:3');
    assert.equal((await session.evaluate('(double, n):+')).result, '6');
    assert.equal(await session.go('stepBack'), 'step in twice:2');
    assert.equal(await session.go('stepBack'), 'step in main:7');
    assert.equal(await session.go('continue'), 'exception in main:8');
    assert.equal(await session.go('continue'), 'exit 1');
    assert.equal(session.output.stdout, '2\n4\n(BOUNDERROR, (2, 4))\n');
  });

  it('finds an earlier failure', async (test) => {
    const session = new Session(test, {
      'a.pfg': 'main << funcdef {\n  a << (1, 0):/;\n  a:type >> return\n}',
    });
    assert.equal(await session.start({}, [3]), 'exception in main:2');
    assert.equal(await session.go('continue'), 'breakpoint in main:3');
    assert.equal(await session.go('reverseContinue'), 'exception in main:2');
    assert.match(session.stop.text, /division of 1 by zero/);
  });

  it('repeats no input, file, clock or random number, even from an error', async (test) => {
    const session = new Session(test, {
      'a.ref': `$ENTRY Go {
  = <Open 'a' 1 'log.txt'> <Open 'r' 2 'in.txt'> <Putout 1 'one'> <Prout 'start'>
    <Show (<Card>) (<Get 2>) (<Random 9> <TimeElapsed>)>
}
Show {
  (e.Line) (e.File) (e.Luck) = <Putout 1 'two'> <Prout e.Line e.File <Card>>
    <Div 1 0>
}`,
      'in.txt': 'old\n',
    });
    assert.equal(await session.start({ stdin: 'a\nb\n' }, [6]), 'breakpoint in Show:6');
    const before = await session.locals();
    fs.writeFileSync(session.path('in.txt'), 'new\n');
    await session.setBreakpoints([]);
    assert.equal(await session.go('reverseContinue'), 'entry in Go:2');
    assert.equal(await session.go('continue'), 'exception in Show:7');
    assert.deepEqual(await session.locals(), before);
    assert.equal(await session.go('stepBack'), 'step in Show:7');
    assert.equal(await session.go('stepBack'), 'step in Show:6');
    assert.equal(await session.go('continue'), 'exception in Show:7');
    assert.equal(await session.go('continue'), 'exit 1');
    assert.equal(session.output.stdout, 'start\naoldb\n');
    assert.match(fs.readFileSync(session.path('log.txt'), 'utf8'), /^one\r?\ntwo\r?\n$/);
  });

  it('shows a storage as it was', async (test) => {
    const session = new Session(test, {
      'a.smile': `main << func -> int {
  cell@int;
  5:cell;
  cell:return
}`,
    });
    assert.equal(await session.start({}, [4]), 'breakpoint in main:4');
    assert.equal((await session.evaluate('(cell, 1):+')).result, '6');
    assert.equal(await session.go('stepBack'), 'step in main:3');
    await assert.rejects(session.evaluate('(cell, 1):+'), /EMPTYERROR/);
    assert.equal(await session.go('continue'), 'breakpoint in main:4');
    assert.equal((await session.evaluate('(cell, 1):+')).result, '6');
  });

  it('keeps its place after the user has opened a delay', async (test) => {
    const session = new Session(test, {
      'a.pfg': `main << funcdef {
  late << {block { x << 7:out; x >> break }};
  a << late:.;
  b << a:out;
  b >> return
}`,
    });
    assert.equal(await session.start({}, [3, 5]), 'breakpoint in main:3');
    assert.equal((await session.evaluate('late:.')).result, '7');
    assert.equal(await session.go('continue'), 'breakpoint in main:5');
    assert.equal(await session.go('stepBack'), 'step in main:4');
    assert.equal(await session.go('continue'), 'breakpoint in main:5');
    assert.equal(await session.go('continue'), 'exit 0');
    assert.equal(session.output.stdout, '7\n7\n7\n');
  });

  it('refuses when the program has read more than is kept', async (test) => {
    const session = new Session(test, {
      'a.ref': `$ENTRY Go { = <Open 'r' 1 'big.txt'> <Skip <Get 1>> }
Skip { e.Line 0 = <Done>; e.Line = <Skip <Get 1>> }
Done { = }`,
      'big.txt': `${'x'.repeat(1 << 16)}\n`.repeat(257),
    });
    assert.equal(await session.start({}, [3]), 'breakpoint in Done:3');
    await assert.rejects(session.client.stepBackRequest({ threadId: 1 }), /more than 16 MB/);
    assert.equal(await session.go('continue'), 'exit 0');
  });
});
