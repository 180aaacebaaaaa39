export const files = {
  'other.pfg': '',
  'checked.pfg': `twice << funcdef x { (x, 2):* >> return }
//> 2:twice ⇒ 4
//> 3:twice ⇒ 7
//> 4:twice
`,
};

const row = (vscode, text) =>
  vscode.page.locator('.test-explorer .monaco-list-row', { hasText: text });

export async function run(vscode) {
  await vscode.open('other.pfg');
  // The file is found although it was never opened.
  await vscode.command('Testing: Focus on Test Explorer View');
  await vscode.clickRow('checked.pfg');
  await row(vscode, 'checked.pfg').hover();
  await row(vscode, 'checked.pfg').getByRole('button', { name: 'Run Test' }).click();
  await row(vscode, '2:twice').locator('.codicon-testing-passed-icon').waitFor();
  await row(vscode, '3:twice').locator('.codicon-testing-failed-icon').waitFor();
  await vscode.seesNo('sidebar', /4:twice/);

  await vscode.open('checked.pfg');
  await vscode.replace('4:twice', '4:twice ==> 8');
  await vscode.sees('sidebar', /4:twice ?⇒ 8/);
}
