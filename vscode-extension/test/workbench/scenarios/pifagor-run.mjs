export const files = {
  'hello.pfg': `main << funcdef {
  "Привет":out;
  (6, 7):* >> return
}
//> "\${file} $HOME 'a' *":out:|
`,
};

export async function run(vscode) {
  await vscode.open('hello.pfg');
  await vscode.replace('7', '8');
  await vscode.page.getByRole('button', { name: 'Run File' }).click();
  await vscode.sees('terminal', /^Привет 48 The program ended with exit status 0/);

  // The example's text reaches the program as it stands.
  await vscode.clickLens('Run', 1);
  await vscode.sees('terminal', /^\$\{file\} \$HOME 'a' \* 19 /);
}
