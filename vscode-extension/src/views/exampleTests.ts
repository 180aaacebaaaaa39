import * as vscode from 'vscode';
import type { Encodings } from '../editing/encodings';
import type { Languages } from '../languages';
import type { Server } from '../server/server';
import { ExampleRun } from './exampleRun';
import { ExampleTree } from './exampleTree';

/** Keeps the Test Explorer in step with the inline examples that state a result, and runs them. */
export class ExampleTests implements vscode.Disposable {
  private readonly controller = vscode.tests.createTestController(
    'tetra',
    vscode.l10n.t('Tetra examples'),
  );
  private readonly tree: ExampleTree;
  private readonly subscriptions: { dispose(): unknown }[];
  /** Files that are not open are listed only once the user has looked at the tests or run them. */
  private listsWorkspace = false;
  private changes = 0;

  constructor(
    private readonly server: Server,
    private readonly languages: Languages,
    private readonly encodings: Encodings,
  ) {
    this.tree = new ExampleTree(this.controller, server);
    this.controller.resolveHandler = this.controller.refreshHandler = () => {
      this.listsWorkspace = true;
      return this.discoverAll();
    };
    this.controller.createRunProfile(
      vscode.l10n.t('Run'),
      vscode.TestRunProfileKind.Run,
      (request) => this.run(request),
      true,
    );
    const watcher = vscode.workspace.createFileSystemWatcher(languages.glob);
    const onDisk = (file: vscode.Uri): Promise<void> => {
      // An open file's results are those of the editor's text, which saving does not change.
      if (!this.isOpen(file)) this.outdateResults();
      return this.discover([file]);
    };
    this.subscriptions = [
      this.controller,
      watcher,
      watcher.onDidCreate(onDisk),
      watcher.onDidChange(onDisk),
      watcher.onDidDelete((file) => {
        this.controller.items.delete(file.toString());
        this.outdateResults();
      }),
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        if (languages.has(document) && contentChanges.length > 0) this.outdateResults();
      }),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => {
        if (!vscode.workspace.getWorkspaceFolder(uri)) this.controller.items.delete(uri.toString());
      }),
      server.onDidStart(() => this.discoverAll()),
      server.onDidChangeProgram((files) =>
        this.discover(files.filter((file) => this.isOpen(file))),
      ),
    ];
  }

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  /** An example may call into any other file, so every change puts all results in doubt. */
  private outdateResults(): void {
    this.changes++;
    this.controller.invalidateTestResults();
  }

  private isOpen(file: vscode.Uri): boolean {
    return this.languages.openDocuments().some(({ uri }) => uri.toString() === file.toString());
  }

  private async discoverAll(): Promise<void> {
    const found = [
      ...this.languages.openDocuments().map(({ uri }) => uri),
      ...(this.listsWorkspace ? await vscode.workspace.findFiles(this.languages.glob) : []),
    ];
    const files = new Map(found.map((file) => [file.toString(), file]));
    for (const [id] of [...this.controller.items]) {
      if (!files.has(id)) this.controller.items.delete(id);
    }
    await this.discover([...files.values()]);
  }

  private async discover(files: vscode.Uri[]): Promise<void> {
    for (const file of files) await this.tree.update(file);
  }

  private async run(request: vscode.TestRunRequest): Promise<void> {
    const run = new ExampleRun(this.controller.createTestRun(request), request, this.tree);
    await this.server.ensureRunning();
    await this.encodings.settleAll();
    const { changes } = this;
    try {
      if (request.include) {
        await this.discover([...new Set(request.include.flatMap(({ uri }) => uri ?? []))]);
      } else {
        this.listsWorkspace = true;
        await this.discoverAll();
      }
      await run.perform([...this.controller.items].map(([, file]) => file));
    } finally {
      run.end();
      if (this.changes !== changes) this.controller.invalidateTestResults();
    }
  }
}
