import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';

export const files = {
  'passes.pfg': '//> (1, 1):+ ⇒ 2\n',
  'fails.pfg': '//> (1, 1):+ ⇒ 3\n',
  'deep/fails.ref': '*> <Add 1 1> ⇒ 3\n',
  'fails.smile': '//> (1, 1):+ ⇒ 3\n',
  'fails.U': '"> 1+1 ⇒ 3\n',
  'hidden.smile': '/* never closed\n//> (1, 1):+ ⇒ 2\n',
  'endless.ref': '*> <Loop> ⇒ 1\nLoop { = <Loop> }\n',
};

export async function run(vscode) {
  const seesState = (file, state) =>
    vscode.page
      .locator('.test-explorer .monaco-list-row', { hasText: `all-tests/${file}` })
      .locator(`.codicon-testing-${state}-icon`)
      .waitFor();

  // The Testing view has not been opened, and neither has any file that fails.
  await vscode.open('passes.pfg');
  await vscode.sees('editor', /⇒ 2/);
  await vscode.command('Test: Run All Tests');
  await vscode.command('Testing: Focus on Test Explorer View');
  await vscode.page.locator('.testing-filter-wrapper').click();
  await vscode.page.keyboard.insertText('all-tests/');
  await seesState('passes.pfg', 'passed');
  for (const file of ['fails.pfg', 'deep/fails.ref', 'fails.smile', 'fails.U', 'endless.ref'])
    await seesState(file, 'failed');
  await seesState('hidden.smile', 'error');
  await vscode.screenshot('all-tests-run');

  await vscode.replace('1, 1', '1, 5');
  await vscode.eventually(async () => {
    const row = vscode.page.locator('.test-explorer .monaco-list-row', { hasText: 'passes.pfg' });
    assert.match(await row.first().getAttribute('aria-label'), /outdated/);
  });
  await vscode.page.locator('.testing-filter-wrapper').click();
  await vscode.press('Control+A');
  await vscode.press('Backspace');
  fs.rmSync(path.join(vscode.folder, 'endless.ref'));
}
