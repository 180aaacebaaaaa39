import fs from 'node:fs';
import path from 'node:path';

export const files = {
  'sort.pfg': fs.readFileSync(
    path.join(import.meta.dirname, '../../../../examples/pifagor/quicksort.pfg'),
    'utf8',
  ),
  'ratio.pfg': `ratio << funcdef pair {
  later << {"never":out};
  (pair:/, 100):* >> return
}
//> ("\${file}":out:|, 0):ratio
`,
};

const LIVE_VALUE = /◂ pair = \(7, 0\)/;
const STACK = '.debug-call-stack';
const CONSOLE = '.repl';

export async function run(vscode) {
  // A lens stops at the start of the function. The example's text reaches it as it stands.
  await vscode.open('ratio.pfg');
  await vscode.sees('editor', LIVE_VALUE);
  await vscode.clickLens('Debug');
  await vscode.seesLocals(/pair = \(7, 0\)/);
  await vscode.sees(CONSOLE, /\$\{file\}/);
  await vscode.press('F5');
  await vscode.sees('.exception-widget', /division of 7 by zero\. It first arises here/);
  await vscode.seesLocals(/later = \{"never":out\}/);
  await vscode.seesNo('editor', LIVE_VALUE);
  await vscode.screenshot('debugger-failure');
  await vscode.press('Shift+F5');
  await vscode.page.locator('.debug-toolbar').waitFor({ state: 'hidden' });
  await vscode.sees('editor', LIVE_VALUE);

  // F5 needs no launch.json.
  await vscode.open('sort.pfg');
  await vscode.select('larger << ');
  await vscode.press('F9');
  await vscode.press('F5');
  await vscode.seesLocals(/pivot = 4 smaller = \(\.\) equal = \(4\)/);
  await vscode.press('F11');
  await vscode.sees(STACK, /select.*quicksort.*quicksort.*main/);
  await vscode.press('Shift+F11');
  await vscode.seesLocals(/select gave = \(15, 9, 26, 5, 8, 9, 7\)/);
  await vscode.clickRow('equal');
  await vscode.press('ArrowRight');
  await vscode.seesLocals(/equal = \(4\) 1 = 4/);
  await vscode.command('Debug Console: Focus on Debug Console View');
  await vscode.page.keyboard.insertText('(items:|, pivot):*');
  await vscode.press('Enter');
  await vscode.sees(CONSOLE, /\):\* 32/);
  await vscode.screenshot('debugger-step');

  await vscode.command('Remove All Breakpoints');
  await vscode.press('F5');
  await vscode.sees(CONSOLE, /\(4, 5, 7, 8, 9, 9, 15, 26, 31, 35\) The program ended/);
  await vscode.page.locator('.debug-toolbar').waitFor({ state: 'hidden' });
}
