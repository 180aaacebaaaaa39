export const files = {};

const EXAMPLES = 'Tetra: Open the Examples of Pifagor, Smile, U and Refal';

async function openExample(vscode, name) {
  await vscode.command(EXAMPLES);
  await vscode.sees('.quick-input-title', /tetra-examples/);
  await vscode.page.locator('.quick-input-box input').fill(name);
  await vscode.pick(name);
  await vscode.sees('tab', new RegExp(name.replace('.', ' ?.')));
}

export async function run(vscode) {
  // In a narrow window, a walkthrough hides its pictures.
  await vscode.command('View: Toggle Primary Side Bar Visibility');
  await vscode.command('Tetra: Get Started with Pifagor, Smile, U and Refal');
  const step = vscode.page.locator('.getting-started-step.expanded');
  await step.getByText('Pifagor', { exact: true }).waitFor();
  await vscode.webview.getByText('funcdef').waitFor();
  await vscode.screenshot('first-steps-walkthrough');
  await step.getByText('Pifagor', { exact: true }).click();
  await vscode.sees('editor', /5:factorial ?⇒ 120/);
  await vscode.screenshot('first-steps-file');
  await vscode.press('Control+F5');
  await vscode.sees('panel', /3628800/);
  await vscode.page.locator('.debug-toolbar').waitFor({ state: 'hidden' });
  await vscode.discard();
  await vscode.command('View: Close All Editors');

  for (const language of ['Smile', 'U', 'Refal']) {
    await vscode.command(`Tetra: New ${language} File`);
    await vscode.sees('editor', /⇒ 120/);
    await vscode.discard();
  }

  await vscode.press('F1');
  await vscode.page.locator('.quick-input-box input').fill('>refal');
  for (const entry of [/New Refal File/, /Refal Tutorial/, /Examples/, /Get Started/])
    await vscode.sees('list', entry);
  await vscode.pick('Tetra: Open the Refal Tutorial');
  await vscode.webview.getByRole('heading', { name: /Refal in ten minutes/ }).waitFor();
  await vscode.screenshot('first-steps-tutorial');
  await vscode.command('View: Close All Editors');

  await openExample(vscode, 'factorial.pfg');
  await vscode.sees('editor', /3628800 ?✓/);
  await vscode.replace('Choice and recursion', 'My own notes');
  await vscode.save();
  await vscode.command('View: Close All Editors');
  await openExample(vscode, 'factorial.pfg');
  await vscode.sees('editor', /My own notes/);
}
