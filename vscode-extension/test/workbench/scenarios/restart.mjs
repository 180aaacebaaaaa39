import assert from 'node:assert/strict';
import fs from 'node:fs';
import { TIMEOUT_MS } from '../support/codeServer.mjs';

export const files = { 'sum.pfg': '//> (3, 5):+\n' };

export async function run(vscode) {
  await vscode.open('sum.pfg');
  await vscode.sees('editor', /⇒ 8/);

  // The class archive is made in the background, and serves the first start after that.
  const [old] = vscode.processes('lsp');
  const [, archive] = /-Dtetra\.archive=(\S+)/.exec(old);
  // Its maker gives way to every other process.
  await vscode.eventually(() => assert.ok(fs.existsSync(archive)), 5 * TIMEOUT_MS);
  await vscode.command('Tetra: Restart Server');
  const restarted = await vscode.eventually(() => {
    const servers = vscode.processes('lsp');
    assert.equal(servers.length, 1);
    assert.notEqual(servers[0], old);
    return servers[0];
  });
  assert.match(restarted, /SharedArchiveFile/);
  await vscode.replace('5', '6');
  await vscode.sees('editor', /⇒ 9/);

  await vscode.command('Tetra: Show Log');
  await vscode.eventually(async () =>
    assert.equal(await vscode.page.locator('.part.panel select:visible').inputValue(), 'Tetra'),
  );
}
