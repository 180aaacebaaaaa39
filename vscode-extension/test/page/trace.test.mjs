import assert from 'node:assert/strict';
import fs from 'node:fs';
import { describe, it } from 'node:test';
import { example, open } from './tracePage.mjs';

const MEAN = `// The mean of a list. Why is the result a failure?
sum << funcdef v {
  branch << ((v:|, 0):[=, >]):?;
  rest << v:-1;
  (0, {(v:2, rest:sum):+}):branch:. >> return
}

mean << funcdef v {
  total << v:sum;
  (total, v:|):/ >> return
}
`;

const FIB = `fib << funcdef n {
  way << ((n, 2):[<, >=]):?;
  (n, {((n, 1):-:fib, (n, 2):-:fib):+}):way:. >> return
}
`;

describe('the trace page', () => {
  it('opens at the call in which a failure arose', async (test) => {
    const options = ['--call', 'mean', '--arg', '(4, 8, 15, 16)'];
    const { page, text, texts, press, screenshots } = await open(
      test,
      'mean.pfg',
      MEAN,
      ...options,
    );
    await screenshots('pifagor');
    assert.equal(await text('.summary dd'), 'sum (16)');
    assert.equal((await texts('.line .guilty')).join(''), 'v:2');
    assert.match(await text('.node.guilty'), /BOUNDERROR/);
    assert.match(await text('.cause'), /no element 2 in \(16\)/);
    assert.match(await text('[data-line="5"] .notes'), /^⇒ \(ERROR/);
    assert.ok((await texts('.notes span')).includes('rest = (.)'));

    await press('Home');
    assert.deepEqual(await texts('.line .guilty'), []);
    await page.locator('.cause button').click();
    assert.equal(await text('.position'), 'call 5 of 6');
  });

  it('steps both ways, and shows the values of the selected call', async (test) => {
    const options = ['--call', 'fib', '--arg', '20'];
    const { page, text, texts, press } = await open(test, 'fib.pfg', FIB, ...options);
    const goesTo = async (keys, call) => {
      await press(...keys);
      assert.equal(await text('.summary dd'), call);
    };
    assert.match(await text('.notice'), /10000 of 21891/);
    await goesTo(['ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowLeft'], 'fib 18');
    await goesTo(['Shift+ArrowRight'], 'fib 17');
    await goesTo(['Shift+ArrowLeft'], 'fib 18');
    await goesTo(['Space', 'ArrowDown'], 'fib 17');
    await goesTo(['u'], 'fib 19');
    assert.equal(await text('.notes span'), 'n = 19');
    await page.locator('[data-line="3"] span', { hasText: /^-$/ }).last().hover();
    assert.equal(await text('.tooltip'), '17');
    assert.equal((await texts('.hovered')).join(''), '(n, 2):-');
    assert.ok((await texts('.node .value')).includes('(2584, 1597)'));
    assert.deepEqual(await texts('.contour.dimmed'), []);

    await press('/');
    await page.keyboard.type('fib 1 ⇒');
    assert.ok(Number(/\d+/.exec(await text('.search output'))[0]) > 3000);
    assert.ok((await texts('.row')).length < 50);
    await goesTo(['Enter', 'Escape'], 'fib 1');
    assert.equal((await texts('.contour.dimmed')).length, 1);
    await press('End');
    assert.equal(await text('[aria-selected=true] .id'), '10000');
  });

  it('zooms, pans and saves a graph', async (test) => {
    const program = example('smile/euclid.smile');
    const { page, texts, press, screenshots } = await open(test, 'euclid.smile', program);
    await press('ArrowRight');
    await screenshots('smile');
    await page.locator('.node.parameter text').first().click();
    assert.notDeepEqual(await texts('.pointed'), []);

    const box = () => page.locator('.graph svg').boundingBox();
    const fitted = await box();
    await page.getByTitle('Zoom in').click({ clickCount: 4 });
    const zoomed = await box();
    assert.ok(zoomed.width > 2 * fitted.width);
    await page.mouse.move(1100, 500);
    await page.mouse.down();
    await page.mouse.move(1100, 440);
    await page.mouse.up();
    assert.equal(Math.round(zoomed.y - (await box()).y), 60);
    await page.getByTitle('Fit width').click();
    assert.equal((await box()).width, fitted.width);

    const download = page.waitForEvent('download');
    await page.getByTitle('Save').click();
    const saved = fs.readFileSync(await (await download).path(), 'utf8');
    assert.match(saved, /^<svg xmlns=[^>]+><style>.*\(4, 6\)/s);
  });

  it('shows the pictures of U', async (test) => {
    const { page, texts, press, screenshots } = await open(test, 'flower.u', example('u/flower.u'));
    await screenshots('u-run');
    await press('ArrowRight');
    await screenshots('u');
    assert.deepEqual(await texts('figcaption'), ['p', 'Result']);
    assert.ok(
      await page
        .locator('img')
        .last()
        .evaluate((image) => image.naturalWidth > 0),
    );
  });

  it('rewrites the whole expression of Refal, step by step', async (test) => {
    const program = `$ENTRY Go { = <Prout <Fact 2> (<Mu Reverse 'ab'>)> }

Fact {
  0 = 1;
  s.N = <Mul s.N <Fact <Sub s.N 1>>>;
}

Reverse {
  s.First e.Rest, <Fact 0> : 1 = <Reverse e.Rest> s.First;
  = ;
}
`;
    const { text, texts, press, screenshots } = await open(test, 'steps.ref', program);
    const steps = [];
    for (let i = 0; i < 9; i++) {
      steps.push(await text('.rewriting .before'));
      await press('ArrowRight');
    }
    assert.deepEqual(steps, [
      '<Go>',
      "<Prout <Fact 2> (<Mu Reverse 'ab'>)>",
      "<Prout <Mul 2 <Fact 1>> (<Mu Reverse 'ab'>)>",
      "<Prout <Mul 2 <Mul 1 <Fact 0>>> (<Mu Reverse 'ab'>)>",
      "<Prout 2 (<Reverse 'ab'>)>",
      '<Fact 0>',
      "<Prout 2 (<Reverse 'b'> 'a')>",
      '<Fact 0>',
      "<Prout 2 (<Reverse> 'b' 'a')>",
    ]);
    await press('ArrowLeft');
    assert.equal(await text('.rewriting h2'), "The expression in a condition of <Reverse 'b'>");
    await press('Home', 'ArrowRight', 'ArrowRight');
    await screenshots('refal');
    assert.deepEqual(await texts('mark'), ['<Fact 1>', '<Mul 1 <Fact <Sub 1 1>>>', '1']);
  });

  it('keeps text as text, and speaks Russian', async (test) => {
    const markup = '</script><b id=bold>&amp;';
    const program = `* ${markup}\r\n$ENTRY Go { = <Prout '${markup}'> <Шаг '${markup}'> }\r\nШаг { 1 = }`;
    const options = ['--locale', 'ru'];
    const { page, text, press, screenshots } = await open(test, 'a&b.ref', program, ...options);
    await screenshots('russian');
    assert.equal(await page.title(), 'a&b.ref');
    assert.equal(await text('.position'), 'вызов 2 из 2');
    assert.equal(await text('.line'), `* ${markup}`);
    assert.equal(await text('.summary dd'), `Шаг '${markup}'`);
    assert.match(await text('.cause'), /\p{Script=Cyrillic}{4}/u);
    await press('ArrowLeft', 'ArrowLeft');
    assert.equal(await text('.summary dd'), markup);
    assert.equal(await page.locator('#bold').count(), 0);
  });
});
