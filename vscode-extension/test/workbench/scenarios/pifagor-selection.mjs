export const files = {
  'ranges.pfg': 'f << funcdef x {\n  ((1, 60):.., (6, 7):*) >> return\n}\n',
};

export async function run(vscode) {
  await vscode.open('ranges.pfg');
  await vscode.select('(6, 7):*');
  await vscode.press('Shift+Enter');
  await vscode.sees('editor', /return ⇒ 42/);

  await vscode.replace('60', '90');
  await vscode.seesNo('editor', /⇒/);

  await vscode.select('6, 7)');
  await vscode.press('Shift+Enter');
  await vscode.sees('editor', /return ✗ \w/);

  await vscode.select('(1, 90):..');
  await vscode.press('Shift+Enter');
  await vscode.sees('editor', /return ⇒ \(1, 2, 3, [\d, ]*…/);
  await vscode.hover('90', /88, 89, 90\)/);
}
