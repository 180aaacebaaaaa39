import * as vscode from 'vscode';
import { chooseCall } from './calls/callPicker';
import { CallsView } from './calls/callsView';
import { UnreachedCode } from './calls/unreachedCode';
import { Encodings } from './editing/encodings';
import { editingMiddleware } from './editing/middleware';
import { Snippets } from './editing/snippets';
import { Storage } from './editing/storage';
import { Typing } from './editing/typing';
import { Languages } from './languages';
import { Debugging } from './run/debugging';
import { Planner } from './run/planner';
import { Runner } from './run/runner';
import { cursorOf, type RunRequest } from './server/protocol';
import { Server } from './server/server';
import { registerFirstSteps } from './start/firstSteps';
import { ExampleTests } from './views/exampleTests';
import { GraphPanel } from './views/graphPanel';
import { OverloadsView } from './views/overloadsView';
import { PicturePreview } from './views/picturePreview';
import { SelectionValue } from './views/selectionValue';

let server: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const languages = new Languages(context.extension);
  const tetra = (server = new Server(context, languages));
  const encodings = new Encodings(tetra, languages);
  const storage = new Storage(encodings, languages);
  const planner = new Planner(tetra, encodings, context.workspaceState);
  const runner = new Runner(tetra, planner, languages);
  const debugging = new Debugging(tetra, planner, languages);
  const overloads = new OverloadsView(tetra, languages);
  const selectionValue = new SelectionValue(tetra);
  const graph = new GraphPanel(tetra, languages, context.extensionUri);
  const pictures = new PicturePreview(tetra);

  tetra.use(editingMiddleware(storage, new Snippets(context)));
  tetra.intercept('tetra.run', (request) => runner.run(request));
  tetra.intercept('tetra.debug', (request) => debugging.debug(request));
  tetra.intercept('tetra.showGraph', (request) => graph.show(request));
  tetra.intercept('tetra.showOverloads', (place) => overloads.reveal(place));
  tetra.intercept('tetra.openPicture', (request) => pictures.openAsFile(request));
  tetra.intercept('tetra.moveCall', async ({ to, ...place }) => {
    if (to === 'choose') await chooseCall(tetra, place);
    else await tetra.execute('tetra.moveCall', { ...place, to });
  });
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
  // The button in an editor's title names its file, which need not be the active one.
  const onFile = (id: string, run: (request: RunRequest) => Promise<void>): vscode.Disposable =>
    vscode.commands.registerCommand(id, async (file?: vscode.Uri) => {
      const uri = file ?? vscode.window.activeTextEditor?.document.uri;
      if (uri && (await tetra.ensureRunning())) await run({ uri: uri.toString() });
    });
  context.subscriptions.push(
    tetra,
    encodings,
    storage,
    new Typing(languages),
    runner,
    debugging,
    overloads,
    selectionValue,
    graph,
    pictures,
    new CallsView(tetra, languages),
    new UnreachedCode(tetra, languages),
    registerFirstSteps(context, languages),
    new ExampleTests(tetra, languages, encodings),
    onFile('tetra.runFile', (request) => runner.run(request)),
    onFile('tetra.debugFile', (request) => debugging.debug(request)),
    onFile('tetra.showPictures', ({ uri }) => pictures.show(vscode.Uri.parse(uri))),
    inEditor('tetra.openGraph', (editor) => graph.show(cursorOf(editor))),
    inEditor('tetra.chooseCall', (editor) => chooseCall(tetra, cursorOf(editor))),
    vscode.commands.registerCommand('tetra.showCalls', () =>
      vscode.commands.executeCommand('tetra.callsView.focus'),
    ),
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
