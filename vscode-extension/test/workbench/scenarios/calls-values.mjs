import assert from 'node:assert/strict';

const WORDS = 'this text is longer than the usual limit';

/** Each has a branch with 77 that no example reaches, and a 100 to type after. */
export const files = {
  'size.pfg': `//> "${WORDS}":size
size << funcdef text {
  count << (text:|, 100):+;
  ({77}, {count}):[((count, 0):[=, >]):?]:. >> return
}
`,
  'size.smile': `//> "${WORDS}":sizeOf
sizeOf << func text@char(*) -> int {
  count@int << (text:|, 100):+;
  {(count, 0):=}^({77}, {count}):return
}
`,
  'size.u': `"> size.'(${WORDS})
++ size = @{
  [] :: 77;
  text :: #.text+100
};
`,
  'size.ref': `*> <Size '${WORDS}'>
Size {
  = 77;
  e.Text = <Add 100 <Count <Lenw e.Text>>>;
}
Count { s.N e.Any = s.N; }
`,
};

/** What is typed after the 100. Each breaks the text for a moment. */
const KEYS = { 'size.pfg': ':-:-', 'size.smile': ':-:-', 'size.u': '+1-1', 'size.ref': ' <Dg 1>' };

/** Where each line and its first word are drawn. */
function layout(page) {
  return page.locator('.editor-group-container.active .view-line').evaluateAll((lines) =>
    lines
      .map((line) => line.querySelector('span > span')?.getBoundingClientRect() ?? { x: 0, y: 0 })
      .map(({ x, y }) => `${Math.round(y)}:${Math.round(x)}`)
      .sort(),
  );
}

function fadedText(page) {
  return page.locator('.editor-group-container.active .view-line span span').evaluateAll((spans) =>
    spans
      .filter((span) => span.ownerDocument.defaultView.getComputedStyle(span).opacity === '0.5')
      .map((span) => span.textContent)
      .join(''),
  );
}

export async function run(vscode) {
  for (const [name, keys] of Object.entries(KEYS)) {
    await vscode.open(name);
    await vscode.sees('editor', /◂ (e\.T|t)ext = \S+ text is longer than the usual limit/);
    await vscode.sees('editor', /no example reaches/);
    await vscode.eventually(async () => assert.match(await fadedText(vscode.page), /77/));
    await vscode.select('100');
    await vscode.press('ArrowRight');
    await vscode.sees('lenses', /call 1 of 1 · [Ss]ize/);
    await vscode.screenshot(`calls-values-${name}`);

    const before = await layout(vscode.page);
    for (const key of keys) {
      await vscode.page.keyboard.type(key);
      // Long enough for lenses and hints to be asked for again.
      await vscode.page.waitForTimeout(900);
      assert.deepEqual(await layout(vscode.page), before, `${name}, after ${key}`);
    }
    await vscode.sees('editor', /⇒ 140/);
  }
}
