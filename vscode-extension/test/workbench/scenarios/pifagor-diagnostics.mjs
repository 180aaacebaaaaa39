export const files = {
  'twice.pfg': 'twice << funcdef number {\n  (number, 2):* >> return\n}\n',
};

export async function run(vscode) {
  await vscode.open('twice.pfg');
  await vscode.replace('number, ', 'numbr, ');
  await vscode.page.locator('.squiggly-error').waitFor();
  await vscode.hover('numbr', /numbr.*number/);

  await vscode.replace('numbr', 'number');
  await vscode.page.locator('.squiggly-error').waitFor({ state: 'detached' });
}
