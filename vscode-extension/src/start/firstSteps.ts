// What a new user needs first: a file to start from, a tutorial, and examples to change.
import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import * as vscode from 'vscode';
import type { Languages } from '../languages';
import { withoutLinks } from '../views/plainText';

export function registerFirstSteps(
  context: vscode.ExtensionContext,
  languages: Languages,
): vscode.Disposable {
  const { registerCommand, executeCommand } = vscode.commands;
  const translation = /^ru\b/.test(vscode.env.language) ? '.ru' : '';
  const shipped = (file: string): vscode.Uri => vscode.Uri.joinPath(context.extensionUri, file);
  return vscode.Disposable.from(
    ...languages.ids.flatMap((id) => [
      registerCommand(`tetra.newFile.${id}`, () =>
        newFile(id, shipped(`languages/${id}/new${translation}${languages.extensionOf(id)}`)),
      ),
      registerCommand(`tetra.openTutorial.${id}`, () =>
        executeCommand(
          'markdown.showPreviewToSide',
          shipped(`dist/manual/docs/tutorial/${id}${translation}.md`),
        ),
      ),
    ]),
    registerCommand('tetra.openExamples', () =>
      openExamples(shipped('dist/manual/examples').fsPath, languages),
    ),
    registerCommand('tetra.getStarted', () =>
      executeCommand('workbench.action.openWalkthrough', `${context.extension.id}#start`),
    ),
  );
}

async function newFile(language: string, template: vscode.Uri): Promise<void> {
  const content = await fs.readFile(template.fsPath, 'utf8');
  await vscode.window.showTextDocument(
    await vscode.workspace.openTextDocument({ language, content }),
  );
}

/** The user gets a copy, since an update of the extension would discard changes to its own. */
async function openExamples(originals: string, languages: Languages): Promise<void> {
  const folder = path.join(os.homedir(), 'tetra-examples');
  try {
    await fs.cp(originals, folder, { recursive: true, force: false });
  } catch (error) {
    const message = vscode.l10n.t(
      'The examples cannot be copied to {0}: {1}',
      folder,
      String(error),
    );
    void vscode.window.showErrorMessage(withoutLinks(message));
    return;
  }
  const extensions = languages.ids.map((id) => languages.extensionOf(id));
  const programs = (await fs.readdir(originals, { recursive: true }))
    .filter((file) => extensions.includes(path.extname(file)))
    .sort()
    .map((file) => ({ label: path.basename(file), description: path.dirname(file), file }));
  const all = { label: vscode.l10n.t('Open the whole folder in a new window'), file: '' };
  const chosen = await vscode.window.showQuickPick([all, ...programs], {
    title: vscode.l10n.t('Your copy of the examples is in {0}', folder),
    matchOnDescription: true,
  });
  if (!chosen) return;
  const uri = vscode.Uri.file(path.join(folder, chosen.file));
  if (chosen === all)
    await vscode.commands.executeCommand('vscode.openFolder', uri, { forceNewWindow: true });
  else await vscode.window.showTextDocument(uri);
}
