import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { example, open } from './tracePage.mjs';

const LATE = `// tetra-schedule ready
main << func -> int {
  a@int;
  b << (a, 2):*;
  (20, 1):+:a;
  {(b, 40):>}^({b:++}, {b:--}):return
}
`;

const STUCK = `// tetra-schedule ready
main << func -> int {
  a@int;
  b@int;
  (a, (1, 2):+):*:b;
  b:++:a;
  a:return
}
`;

const FIB = `fib << funcdef n {
  way << ((n, 2):[<, >=]):?;
  (n, {((n, 1):-:fib, (n, 2):-:fib):+}):way:. >> return
}
`;

const POSITION = '.tick-player output';
const labels = (state) => `.application[data-state=${state}] rect + text`;

describe('playing a graph on the trace page', () => {
  it('steps both ways by keys, and shows what waits, fires and opens', async (test) => {
    const { page, text, texts, press, screenshots } = await open(test, 'late.smile', LATE);
    const values = async () => (await texts('.node .value')).filter(Boolean);
    const closedDelays = () => page.locator('.contour.delay.dimmed').count();
    assert.equal(await text(POSITION), 'tick 7 of 7 · firing: 0');
    assert.ok((await values()).includes('43'));

    await page.getByTitle('Start of the call').click();
    assert.deepEqual(await texts(labels('firing')), [':+']);
    assert.ok((await texts(labels('waiting'))).includes(':*'));
    assert.deepEqual(await values(), ['(20, 1)', '({b:++}, {b:--})']);
    assert.equal(await closedDelays(), 2);

    await press('.', '.');
    assert.equal(await text(POSITION), 'tick 3 of 7 · firing: 1');
    assert.deepEqual(await texts(labels('firing')), [':*']);
    assert.ok((await values()).includes('(21, 2)'));
    await screenshots('ticks');

    await press('.', '.', '.');
    assert.equal(await closedDelays(), 1);
    assert.deepEqual(await texts(labels('firing')), [':++']);
    await press(',', ',', ',', ',');
    assert.equal(await closedDelays(), 2);
    assert.ok(!(await values()).includes('(21, 2)'));
  });

  it('plays to the end, and pauses', async (test) => {
    const { page, text, press } = await open(test, 'late.smile', LATE);
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60_000);
    await press('p');
    await page.clock.runFor(1300);
    assert.match(await text(POSITION), /^tick 3 /);
    await page.getByTitle('Pause').click();
    await page.clock.runFor(5000);
    assert.match(await text(POSITION), /^tick 3 /);
    await press('p');
    await page.clock.runFor(5000);
    assert.match(await text(POSITION), /^tick 7 /);
    assert.ok(await page.getByTitle('Play (P)').isVisible());
  });

  it('opens a deadlock with its waiting operations, in Russian too', async (test) => {
    const { text, texts, screenshots } = await open(test, 'stuck.smile', STUCK, '--locale', 'ru');
    await screenshots('deadlock');
    assert.equal(await text(POSITION), 'такт 2 из 2 · срабатывает: 0');
    assert.deepEqual(await texts(labels('waiting')), ['a', ':*', ':b', 'b', ':++', ':a', 'a']);
  });

  it('goes where the chart is clicked, and leaves the selected call alone', async (test) => {
    const options = ['--schedule', 'ready', '--call', 'fib', '--arg', '9'];
    const { page, text, texts, press, screenshots } = await open(test, 'fib.pfg', FIB, ...options);
    const chart = page.getByRole('slider');
    const tick = async () => Number(await chart.getAttribute('aria-valuenow'));
    const last = await tick();
    await chart.click({ position: { x: (await chart.boundingBox()).width / 2 + 1, y: 30 } });
    assert.equal(await tick(), Math.floor((last + 1) / 2));
    assert.ok((await texts(labels('running'))).includes(':fib'));
    await screenshots('chart');
    await press('Home', 'ArrowRight', 'ArrowLeft');
    assert.equal(await text(POSITION), `tick 1 of ${last} · firing: 2`);
    assert.match(await text('.position'), /^call 1 /);
    await press('ArrowRight');
    assert.ok((await texts('.node .value')).includes('[false, true]'));
  });

  it('shows a queue growing', async (test) => {
    const options = ['--call', 'sumOfSquares', '--arg', '3'];
    const source = example('smile/pipeline.smile');
    const { page, texts, press } = await open(test, 'pipeline.smile', source, ...options);
    await page.getByTitle('Start of the call').click();
    const seen = new Set();
    for (let change = 0; change < 20; change++) {
      seen.add((await texts('.node text:has(.name)')).find((each) => each.startsWith('squares')));
      await press('Shift+Period');
    }
    assert.deepEqual(
      [...seen].filter((each) => each !== 'squares'),
      ['', '1', '1, 4', '1, 4, 9'].map((elements) => `squares = queue{${elements}}`),
    );
  });

  it('keeps the chart of a long run small', async (test) => {
    const options = ['--call', 'slowly', '--arg', '3000', '--max-calls', '5'];
    const source = example('pifagor/arrival.pfg');
    const { page, text, press } = await open(test, 'arrival.pfg', source, ...options);
    const bars = (await page.locator('.tick-bars').getAttribute('d')).split('z').length - 1;
    assert.ok(bars > 500 && bars <= 1024, `${bars} bars`);
    await press(',');
    assert.match(await text(POSITION), /^tick 2\d{4} of 2\d{4} · firing: at most \d$/);
  });

  it('keeps the first call whole when later ones have no room', async (test) => {
    const options = ['--schedule', 'ready', '--call', 'fib', '--arg', '21', '--max-calls', '40000'];
    const { page, texts, press } = await open(test, 'fib.pfg', FIB, ...options);
    const notes = () => page.locator('.tick-note:visible').allTextContents();
    await press(',', ',');
    assert.ok((await texts('.node .value')).includes('(6765, 4181)'));
    assert.deepEqual(await notes(), []);
    await press('End');
    assert.match((await notes()).join(), /ticks of this call are left out/);
  });

  it('has no player under the schedule text', async (test) => {
    const { page } = await open(test, 'fib.pfg', FIB, '--call', 'fib', '--arg', '2');
    assert.ok(await page.locator('.graph-canvas').isVisible());
    assert.ok(await page.locator('.tick-player').isHidden());
  });
});
