import assert from 'node:assert/strict';

export const files = {
  'tetra.json': '{"sources": ["*.pfg"]}',
  'main.pfg': 'main << funcdef {\n  n << answer;\n  n >> return\n}\n',
  'answer.pfg': 'answer << 111',
};

const UNTITLED = {
  Pifagor: 'main << funcdef { (6, 7):* >> return }',
  Smile: 'main << func -> int { (6, 7):*:return }',
  U: '6*7',
  Refal: '$ENTRY Go { = <Prout <Mul 6 7>> }',
};

export async function run(vscode) {
  await vscode.open('answer.pfg');
  await vscode.replace('111', '222');
  await vscode.open('main.pfg');
  await vscode.command('Tetra: Run File');
  await vscode.sees('terminal', /222.*exit status 0/);

  await vscode.select('n >> return');
  await vscode.press('F9');
  await vscode.press('F5');
  await vscode.seesLocals(/n = 222/);
  await vscode.replace('answer', '(answer, 1):+');
  await vscode.command('Debug: Restart');
  await vscode.seesLocals(/n = 223/);
  await vscode.finishDebugging('Shift+F5');
  await vscode.command('Remove All Breakpoints');
  for (const [name, text] of Object.entries(files)) assert.equal(String(vscode.stored(name)), text);

  for (const [language, text] of Object.entries(UNTITLED)) {
    await vscode.openUntitled(language);
    await vscode.page.keyboard.insertText(text);
    await vscode.command('Terminal: Kill All Terminals');
    await vscode.seesNo('terminal', /exit status/);
    await vscode.command('Tetra: Run File');
    await vscode.sees('terminal', /42.*exit status 0/);
    await vscode.select('6');
    await vscode.press('F9');
    await vscode.press('F5');
    await vscode.sees('.debug-call-stack', /Untitled-1 1:/);
    await vscode.finishDebugging('Shift+F5');
    await vscode.command('Remove All Breakpoints');
    await vscode.command('View: Revert and Close Editor');
  }
}
