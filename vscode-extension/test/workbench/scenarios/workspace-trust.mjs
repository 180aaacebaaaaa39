import fs from 'node:fs';
import path from 'node:path';

export const files = { 'sum.pfg': '//> (3, 5):+\n' };

export async function run(vscode) {
  const settings = path.join(vscode.folder, '../.vscode/settings.json');
  fs.mkdirSync(path.dirname(settings), { recursive: true });
  fs.writeFileSync(settings, JSON.stringify({ 'tetra.java.path': '/java/of/the/workspace' }));
  try {
    await vscode.reload({
      'security.workspace.trust.enabled': true,
      'security.workspace.trust.startupPrompt': 'never',
      // A terminal that an earlier scenario left in view would ask for trust, and hide the editor.
      'terminal.integrated.hideOnStartup': 'always',
    });
    await vscode.sees('status', /Restricted Mode/);
    await vscode.open('sum.pfg');
    // The server answers, so it did not get the workspace's Java.
    await vscode.hover('+', /sum/i);
    await vscode.seesNo('editor', /⇒/);
  } finally {
    fs.rmSync(settings);
    await vscode.command('Workspaces: Manage Workspace Trust');
    await vscode.page
      .getByRole('button', { name: /^Trust\b/ })
      .first()
      .click();
    await vscode.seesNo('status', /Restricted Mode/);
    await vscode.press('Escape');
  }
  await vscode.open('sum.pfg');
  await vscode.sees('editor', /⇒ 8/);
}
