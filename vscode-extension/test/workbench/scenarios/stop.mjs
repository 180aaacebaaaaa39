import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

export const files = {
  'endless.ref': "$ENTRY Go { = <Prout 'started'> <Loop> }\nLoop { = <Loop> }\n",
};

export async function run(vscode) {
  const java = execFileSync('which', ['java'], { encoding: 'utf8' }).trim();
  const wrapper = path.join(vscode.folder, 'java');
  fs.writeFileSync(wrapper, `#!/bin/sh\n'${java}' "$@"\nexit $?\n`, { mode: 0o755 });
  // Each start of Tetra is now two processes: the wrapper and the real Java.
  const seesProcesses = (command, count) =>
    vscode.eventually(() => assert.equal(vscode.processes(command).length, count));

  await vscode.configure({ 'tetra.java.path': wrapper });
  await vscode.open('endless.ref');
  await seesProcesses('lsp', 2);

  for (const stop of [
    () => vscode.press('Control+C'),
    () => vscode.command('Terminal: Kill All Terminals'),
  ]) {
    await vscode.open('endless.ref');
    await vscode.command('Tetra: Run File');
    await seesProcesses('run', 2);
    await vscode.sees('terminal', /started$/);
    await stop();
    await seesProcesses('run', 0);
  }

  await vscode.open('endless.ref');
  await vscode.press('F5');
  await vscode.sees('.repl', /started/);
  await seesProcesses('dap', 2);
  await vscode.finishDebugging('Shift+F5');
  await seesProcesses('dap', 0);

  await vscode.configure({});
  await seesProcesses('lsp', 1);
}
