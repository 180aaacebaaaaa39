import assert from 'node:assert/strict';

export const files = {
  'back.pfg': `main << funcdef {
  "once":out;
  low << (2, 3):*;
  high << (low, 10):+;
  (low, high) >> return
}
`,
};

export async function run(vscode) {
  await vscode.open('back.pfg');
  await vscode.select('(low, high)');
  await vscode.press('F9');
  await vscode.press('F5');
  await vscode.seesLocals(/low = 6 high = 16/);
  await vscode.page.locator('.debug-toolbar [aria-label^="Step Back"]').click();
  await vscode.sees('status', /Ln 4,/);
  await vscode.seesLocals(/^(?!.*high = 16).*low = 6/);
  await vscode.screenshot('debugger-back-step');

  await vscode.command('Remove All Breakpoints');
  await vscode.page.locator('.debug-toolbar [aria-label^="Reverse"]').click();
  await vscode.sees('status', /Ln [12],/);
  await vscode.finishDebugging('F5');
  await vscode.sees('.repl', /\(6, 16\)/);
  assert.equal((await vscode.text('.repl')).match(/once/g).length, 1);
}
