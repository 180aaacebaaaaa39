import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { fakeJava } from '../../fakeJava.mjs';

export const files = { 'sum.pfg': '//> (3, 5):+\n' };

export async function run(vscode) {
  await vscode.open('sum.pfg');
  await vscode.sees('editor', /⇒ 8/);
  const [, own] = /^ *\d+ (.*\/dist\/runtime)\/bin\/java /.exec(vscode.processes('lsp')[0]);

  // Without its runtime the extension turns to the system, which has no Java here.
  fs.renameSync(`${own}/lib`, `${own}/away`);
  try {
    await vscode.command('Tetra: Restart Server');
    await vscode.sees('notifications', /found no Java in JAVA_HOME or on PATH/);
    await vscode.command('Notifications: Clear All Notifications');
  } finally {
    fs.renameSync(`${own}/away`, `${own}/lib`);
  }

  await vscode.configure({
    'tetra.java.path': fakeJava(path.join(vscode.folder, 'jdk 11'), '11.0.2'),
  });
  await vscode.sees(
    'notifications',
    /needs Java 17 or later, and found Java 11 at .*jdk 11.*tetra\.java\.path/,
  );
  assert.equal(await vscode.page.locator('.notification-toast').count(), 1);
  await vscode.seesNo('editor', /⇒/);

  await vscode.configure({ 'tetra.java.path': path.join(vscode.folder, 'nowhere') });
  await vscode.sees(
    'notifications',
    /needs Java 17 or later, and found no working Java at .*nowhere/,
  );

  await vscode.configure({});
  await vscode.sees('editor', /⇒ 8/);
}
