import * as vscode from 'vscode';
import { Languages } from './languages';
import { Runner } from './run/runner';
import { Server } from './server/server';
import { ExampleTests } from './views/exampleTests';
import { OverloadsView } from './views/overloadsView';
import { PicturePreview } from './views/picturePreview';
import { SelectionValue } from './views/selectionValue';

let server: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const languages = new Languages(context.extension);
  const tetra = (server = new Server(context, languages));
  const runner = new Runner(tetra, context.workspaceState);
  const overloads = new OverloadsView(tetra, languages);
  const selectionValue = new SelectionValue(tetra);
  const pictures = new PicturePreview(tetra);

  tetra.intercept('tetra.run', (request) => runner.run(request));
  tetra.intercept('tetra.showOverloads', (place) => overloads.reveal(place));
  tetra.intercept('tetra.openPicture', (request) => pictures.openAsFile(request));
  tetra.intercept('tetra.evaluate', (request) => selectionValue.evaluateForAction(request));

  const inEditor = (
    id: string,
    run: (editor: vscode.TextEditor) => Promise<void>,
  ): vscode.Disposable =>
    vscode.commands.registerCommand(id, async () => {
      const editor = vscode.window.activeTextEditor;
      if (editor && languages.has(editor.document) && (await tetra.ensureRunning()))
        await run(editor);
    });
  context.subscriptions.push(
    tetra,
    runner,
    overloads,
    selectionValue,
    pictures,
    new ExampleTests(tetra, languages),
    // The button in an editor's title names its file, which need not be the active one.
    vscode.commands.registerCommand('tetra.runFile', async (file?: vscode.Uri) => {
      const uri = file ?? vscode.window.activeTextEditor?.document.uri;
      if (uri && (await tetra.ensureRunning())) await runner.run({ uri: uri.toString() });
    }),
    vscode.commands.registerCommand('tetra.showPictures', async (file?: vscode.Uri) => {
      const uri = file ?? vscode.window.activeTextEditor?.document.uri;
      if (uri && (await tetra.ensureRunning())) await pictures.show(uri);
    }),
    inEditor('tetra.runFunction', (editor) => runner.runChosenFunction(editor.document.uri)),
    inEditor('tetra.evaluateSelection', (editor) => selectionValue.evaluateSelection(editor)),
    vscode.commands.registerCommand('tetra.restartServer', () => tetra.restart()),
    vscode.commands.registerCommand('tetra.showLog', () => {
      tetra.log.show();
    }),
  );
  await vscode.commands.executeCommand('setContext', 'tetra.languages', languages.ids);
  await tetra.restart();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
