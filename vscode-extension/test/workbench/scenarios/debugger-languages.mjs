export const files = {
  'swap.ref': `$ENTRY Go { = <Prout <Swap <Card>>> }

Swap {
  e.Left '+' e.Right = e.Right '+' e.Left;
}
`,
  'half.smile': `half << func n@int -> int {
  (n, 0):% >> return
}
`,
  'square.u': `++ square = @{side ::
  side*side};
square.12
`,
};

export async function run(vscode) {
  // The console gives a running program its input.
  await vscode.open('swap.ref');
  await vscode.select("e.Left '+'");
  await vscode.press('F9');
  await vscode.press('F5');
  await vscode.sees('.repl', /waits for input/);
  await vscode.command('Debug Console: Focus on Debug Console View');
  await vscode.page.keyboard.insertText('один+два');
  await vscode.press('Enter');
  await vscode.seesLocals(/e\.Left = 'один' e\.Right = 'два'/);
  await vscode.screenshot('debugger-refal');
  await vscode.finishDebugging('F5');
  await vscode.sees('.repl', /два\+один/);

  // With no entry point, F5 asks what to call.
  await vscode.open('half.smile');
  await vscode.press('F5');
  await vscode.pick('half');
  await vscode.answer(/argument of half/, '7');
  await vscode.sees('.exception-widget', /ZERODIVERROR/);
  await vscode.seesLocals(/n = 7/);
  await vscode.screenshot('debugger-smile');
  await vscode.finishDebugging('Shift+F5');

  await vscode.open('square.u');
  await vscode.select('side*side');
  await vscode.press('F9');
  await vscode.press('F5');
  await vscode.seesLocals(/side = 12/);
  await vscode.screenshot('debugger-u');
  await vscode.finishDebugging('Shift+F5');
  await vscode.command('Remove All Breakpoints');
}
