export const files = {
  'без main.pfg': `forever << funcdef x { x:forever >> return }
spin << funcdef x { "started":out; x:forever >> return }
square << funcdef x { (x, x):* >> return }
`,
};

export async function run(vscode) {
  await vscode.open('без main.pfg');
  await vscode.command('Tetra: Run File');
  await vscode.pick('spin');
  await vscode.answer(/argument of spin/, '1');
  await vscode.sees('terminal', /^started$/);
  await vscode.press('Control+C');
  await vscode.sees('terminal', /The program was stopped/);

  await vscode.command('Tetra: Run File');
  await vscode.pick('square');
  await vscode.answer(/argument of square/, '-12');
  await vscode.sees('terminal', /^144 /);

  // The function and its argument are remembered.
  await vscode.replace('*', '+');
  await vscode.command('Tetra: Run File');
  await vscode.sees('.quick-input-list .focused', /^square/);
  await vscode.press('Enter');
  await vscode.answer(/argument of square/);
  await vscode.sees('terminal', /^-24 /);
}
