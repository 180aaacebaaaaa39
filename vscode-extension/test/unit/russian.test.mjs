import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import ts from 'typescript';

process.chdir(path.join(import.meta.dirname, '../..'));
const read = (file) => fs.readFileSync(file, 'utf8');

/** The first argument of every call of `l10n.t` in a file. */
function textsIn(file) {
  const texts = [];
  const visit = (node) => {
    if (ts.isCallExpression(node) && /\bl10n\s*\.t$/.test(node.expression.getText())) {
      assert.ok(ts.isStringLiteralLike(node.arguments[0]), `${file}: ${node.getText()}`);
      texts.push(node.arguments[0].text);
    }
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest, true));
  return texts;
}

function assertTranslates(russian, english) {
  const placeholders = (text) => (text.match(/\{\w+\}/g) ?? []).sort();
  assert.deepEqual(Object.keys(russian).sort(), Object.keys(english).sort());
  for (const [key, text] of Object.entries(russian)) {
    assert.match(text, /\p{Script=Cyrillic}/u, key);
    assert.deepEqual(placeholders(text), placeholders(english[key]), key);
  }
}

describe('the Russian texts', () => {
  it('cover the manifest', () => {
    assertTranslates(JSON.parse(read('package.nls.ru.json')), JSON.parse(read('package.nls.json')));
  });

  it('cover the code', () => {
    const texts = fs
      .readdirSync('src', { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .flatMap((file) => textsIn(path.join('src', file)));
    assertTranslates(
      JSON.parse(read('l10n/bundle.l10n.ru.json')),
      Object.fromEntries(texts.map((text) => [text, text])),
    );
  });
});
