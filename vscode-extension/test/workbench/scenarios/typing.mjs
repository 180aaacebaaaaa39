import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';

const EXAMPLES = path.join(import.meta.dirname, '../../../../examples');
const typed = process.env.TYPE_ALL_EXAMPLES
  ? fs
      .readdirSync(EXAMPLES, { recursive: true })
      .filter((name) => /\.(pfg|smile|u|ref)$/.test(name))
  : ['pifagor/primes.pfg', 'smile/pascal.smile', 'u/primes.u', 'refal/wordcount/main.ref'];

/** Keys, and the text that they give. They come slowly, so that any suggestion has time to show. */
const SLOWLY = {
  'slow.ref': ['Rev\n$ENTRY Go\n{ = <Pro\t True> }', 'Rev\n$ENTRY Go\n{ = <Prout True> }'],
  'slow.pfg': ['f << funcdef x\n{ x:+\n>> return\n}\nc << 1:du\n'],
  'slow.smile': ['f << func in\nc << 1:+\n'],
  'slow.u': ['++ su\n= 1; s\nexample\t', '++ su\n= 1; s\n"> '],
};

export const files = Object.fromEntries(
  [...typed, ...Object.keys(SLOWLY)].map((name) => [name, '']),
);

/** Types every key but the indentation, which a person only corrects where the editor's differs. */
async function type(vscode, text) {
  for (const [index, line] of text.split('\n').entries()) {
    if (index > 0) await vscode.press('Enter');
    const code = line.trimStart();
    if (code !== '') {
      const place = new RegExp(`Ln ${index + 1}, Col (\\d+)`);
      await vscode.sees('status', place);
      const given = Number(place.exec(await vscode.text('status'))[1]) - 1;
      const wanted = line.length - code.length;
      if (given > wanted) {
        await vscode.press('Shift+Home');
        await vscode.press('Backspace');
      }
      await vscode.page.keyboard.type(' '.repeat(given > wanted ? wanted : wanted - given));
    }
    await vscode.page.keyboard.type(code);
    // Suggestions come a moment after a word.
    if (/[\p{L}\d]$/u.test(code)) await vscode.page.waitForTimeout(300);
  }
}

function assertGives(vscode, name, text) {
  return vscode.eventually(async () => {
    await vscode.save();
    assert.equal(String(vscode.stored(name)), text);
  });
}

export async function run(vscode) {
  await vscode.open('slow.ref');
  await vscode.eventually(async () => {
    await vscode.press('Escape');
    await vscode.press('Control+Space');
    await vscode.sees('.suggest-widget', /\$ENTRY/, 2000);
  });
  await vscode.press('Escape');

  for (const [name, [keys, text = keys]] of Object.entries(SLOWLY)) {
    await vscode.open(name);
    for (const key of keys) {
      if (key === '\t') await vscode.sees('.suggest-widget', /Prout|Example/);
      await vscode.page.waitForTimeout(key === '\n' ? 500 : 100);
      await (key === '\t' ? vscode.press('Tab') : vscode.page.keyboard.type(key));
    }
    await vscode.eventually(async () => {
      await vscode.save();
      assert.equal(String(vscode.stored(name)).replace(/^ +/gm, ''), text);
    });
  }

  for (const name of typed) {
    const text = fs.readFileSync(path.join(EXAMPLES, name), 'utf8');
    await vscode.open(name);
    await type(vscode, text);
    await assertGives(vscode, name, text);
  }
}
