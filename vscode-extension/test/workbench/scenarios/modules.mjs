import assert from 'node:assert/strict';

const main = (name) => `*$FROM Text
$EXTERN ${name};

$ENTRY Go { = <Prout <${name} 'ab'>> }
`;
const library = (name) => `$ENTRY ${name} {
  e.Chars = e.Chars e.Chars;
}
`;

// There is no tetra.json, and the folder holds two programs.
export const files = {
  'src/main.ref': main('Twice'),
  'src/other.ref': main('Twice'),
  'lib/Text.ref': library('Twice'),
};

export async function run(vscode) {
  await vscode.open('src/main.ref');
  await vscode.clickLens('Run');
  await vscode.sees('terminal', /abab.*exit status 0/);
  assert.equal(await vscode.page.locator('.squiggly-error, .squiggly-warning').count(), 0);

  await vscode.select("Twice 'ab'");
  await vscode.press('ArrowLeft');
  await vscode.press('F12');
  await vscode.sees('tab', /Text ?\.ref/);
  await vscode.select('e.Chars =');
  await vscode.press('F9');
  await vscode.open('src/main.ref');
  await vscode.press('F5');
  await vscode.seesLocals(/e\.Chars = 'ab'/);
  await vscode.sees('tab', /Text ?\.ref/);
  await vscode.finishDebugging('Shift+F5');
  await vscode.command('Remove All Breakpoints');

  await vscode.rename('Twice', 'Doubled');
  await vscode.eventually(() => {
    assert.equal(String(vscode.stored('lib/Text.ref')), library('Doubled'));
    assert.equal(String(vscode.stored('src/main.ref')), main('Doubled'));
    assert.equal(String(vscode.stored('src/other.ref')), main('Doubled'));
  });
}
