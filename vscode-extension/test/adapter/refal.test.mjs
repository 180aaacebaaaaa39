import assert from 'node:assert/strict';
import fs from 'node:fs';
import { describe, it } from 'node:test';
import { checkLanguage } from './everyLanguage.mjs';
import { Session, valuesOf } from './session.mjs';

const GREETER = `$ENTRY Go {
  = <Prout 'Name?'> <Open 'w' 1 'name.txt'> <Putout 1 <Card>> <Close 1>
    <System 'echo from a shell'> <Prout <Arg 1> <Card>>
}`;

describe('debugging Refal', { concurrency: 2 }, () => {
  checkLanguage({
    file: 'a.ref',
    prints: { text: "$ENTRY Go { = <Prout 'hello'> }", firstLine: 1, stop: 'Go:1' },
    spins: {
      text: '$ENTRY Go { = <Spin 0> }\nSpin { s.N = <Spin <Add s.N 1>> }',
      line: 2,
      variable: 's.N',
      condition: "<Compare s.N 50> : '0'",
    },
  });

  it('steps by rewriting across modules, and shows the sentence that matched', async (test) => {
    const session = new Session(test, {
      'main.ref': "$EXTERN Swap;\n$ENTRY Go {\n  = <Prout <Swap (A B) 'x+y'>>\n}",
      'swap.ref': `$ENTRY Swap {
  s.Only = s.Only;
  t.Head e.Left '+' e.Right = e.Right e.Left <Keep t.Head>;
}
Keep { t.X, t.X : (e.Inside) = <Rev e.Inside> }
Rev { s.1 s.2 = s.2 s.1 }`,
    });
    const files = [session.path('swap.ref')];
    assert.equal(await session.start({ files, stopOnEntry: true }), 'entry in Go:3');
    await session.go('next');
    assert.equal(session.code(), "<Swap (A B) 'x+y'>");
    assert.equal(await session.go('stepIn'), 'step in Swap:3');
    assert.equal(session.code(), "t.Head e.Left '+' e.Right = e.Right e.Left <Keep t.Head>");
    assert.deepEqual(await session.locals(), {
      't.Head': '(A B)',
      'e.Left': "'x'",
      'e.Right': "'y'",
    });
    const [head] = await session.variables();
    assert.deepEqual(valuesOf(await session.expand(head)), { 1: 'A', 2: 'B' });
    for (const [expression, value] of [
      ['<Keep t.Head> e.Left', "B A 'x'"],
      ['t.Head : (e.1 B)', 'True'],
      ["':' e.Left : s.1 e.Left", 'True'],
      ['e.Left : e.Right', 'False'],
    ])
      assert.equal((await session.evaluate(expression)).result, value, expression);
    await assert.rejects(session.evaluate('e.Left : <Rev>'), /cannot hold a call/);

    const steps = [];
    while (steps.length < 4 && (await session.go('stepIn'))) steps.push(session.code());
    assert.deepEqual(steps, [
      '<Keep t.Head>',
      't.X, t.X : (e.Inside) = <Rev e.Inside>',
      '<Rev e.Inside>',
      's.1 s.2 = s.2 s.1',
    ]);
    assert.equal(await session.go('continue'), 'exit 0');
    assert.equal(session.output.stdout, 'yxB A \n');
  });

  it('stops where recognition is impossible, and shows the argument', async (test) => {
    const session = new Session(test, { 'a.ref': '$ENTRY Go { = <F 1 2> X }\nF { s.One = }' });
    assert.equal(await session.start(), 'exception in F:2');
    assert.match(session.stop.text, /^Recognition impossible/);
    assert.deepEqual(Object.values(await session.locals()), ['1 2']);
    assert.equal(await session.go('continue'), 'exit 1');
  });

  it("keeps a program's input, files and commands apart from the protocol", async (test) => {
    const session = new Session(test, { 'a.ref': GREETER });
    assert.equal(await session.start({ stdin: 'Вера\n', args: ['end:'] }), 'exit 0');
    assert.equal(fs.readFileSync(session.path('name.txt'), 'utf8'), 'Вера\n');
    assert.match(session.output.stdout, /^Name\?\nfrom a shell\r?\nend:0 \n$/);
  });

  it('takes input from the console', async (test) => {
    const session = new Session(test, { 'a.ref': GREETER });
    const outcome = session.start({ inputFromConsole: true });
    await session.prints('console', /waits for input/);
    assert.equal(session.output.stdout, 'Name?\n');
    await session.evaluate('Надежда');
    await session.evaluate('^D');
    assert.equal(await outcome, 'exit 0');
    assert.equal(fs.readFileSync(session.path('name.txt'), 'utf8'), 'Надежда\n');
  });
});
