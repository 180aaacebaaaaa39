import * as vscode from 'vscode';
import type { Languages } from '../languages';
import { type Example, problemOf, toRange } from '../server/protocol';
import type { Server } from '../server/server';

/** Puts the inline examples that state a result into the Test Explorer, under their files. */
export class ExampleTests implements vscode.Disposable {
  private readonly controller = vscode.tests.createTestController(
    'tetra',
    vscode.l10n.t('Tetra examples'),
  );
  private readonly subscriptions: { dispose(): unknown }[];
  /** Files that are not open are listed only once the user has looked at the tests. */
  private listsWorkspace = false;

  constructor(
    private readonly server: Server,
    private readonly languages: Languages,
  ) {
    this.controller.resolveHandler = this.controller.refreshHandler = () => {
      this.listsWorkspace = true;
      return this.discoverAll();
    };
    this.controller.createRunProfile(
      vscode.l10n.t('Run'),
      vscode.TestRunProfileKind.Run,
      (request, token) => this.run(request, token),
      true,
    );
    const watcher = vscode.workspace.createFileSystemWatcher(languages.glob);
    this.subscriptions = [
      this.controller,
      watcher,
      watcher.onDidCreate((file) => this.discover([file])),
      watcher.onDidChange((file) => this.discover([file])),
      watcher.onDidDelete((file) => {
        this.controller.items.delete(file.toString());
      }),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => {
        if (!vscode.workspace.getWorkspaceFolder(uri)) this.controller.items.delete(uri.toString());
      }),
      server.onDidStart(() => this.discoverAll()),
      server.onDidChangeProgram((files) =>
        this.discover(
          files.filter((file) =>
            this.openFiles().some((open) => open.toString() === file.toString()),
          ),
        ),
      ),
    ];
  }

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  private openFiles(): vscode.Uri[] {
    return vscode.workspace.textDocuments
      .filter(
        (document) =>
          this.languages.has(document) && ['file', 'untitled'].includes(document.uri.scheme),
      )
      .map((document) => document.uri);
  }

  private async discoverAll(): Promise<void> {
    const files = [
      ...this.openFiles(),
      ...(this.listsWorkspace ? await vscode.workspace.findFiles(this.languages.glob) : []),
    ];
    const present = new Set(files.map(String));
    for (const [id] of [...this.controller.items]) {
      if (!present.has(id)) this.controller.items.delete(id);
    }
    await this.discover(files);
  }

  private async discover(files: vscode.Uri[]): Promise<void> {
    for (const file of files) {
      if (!this.server.isRunning) return;
      try {
        this.list(file, await this.server.execute('tetra.examples', { uri: file.toString() }));
      } catch (error) {
        this.server.log.debug(String(error));
      }
    }
  }

  /** Brings a file's tests up to date, and returns each with its example. */
  private list(file: vscode.Uri, examples: Example[]): Map<vscode.TestItem, Example> {
    const id = file.toString();
    const parent =
      this.controller.items.get(id) ??
      this.controller.createTestItem(id, vscode.workspace.asRelativePath(file), file);
    const tests = new Map<vscode.TestItem, Example>();
    const repeats = new Map<string, number>();
    for (const example of examples.filter(({ expected }) => typeof expected === 'string')) {
      // The id leaves out the line, so that a test keeps its result when it moves.
      const repeat = (repeats.get(example.expr) ?? 0) + 1;
      repeats.set(example.expr, repeat);
      const testId = `${repeat} ${example.expr}`;
      const test =
        parent.children.get(testId) ?? this.controller.createTestItem(testId, example.expr, file);
      test.description = `⇒ ${example.expected ?? ''}`;
      test.range = toRange(example.range);
      tests.set(test, example);
    }
    parent.children.replace([...tests.keys()]);
    if (tests.size > 0) {
      this.controller.items.add(parent);
    } else {
      this.controller.items.delete(id);
    }
    return tests;
  }

  private async run(
    request: vscode.TestRunRequest,
    token: vscode.CancellationToken,
  ): Promise<void> {
    if (!(await this.server.ensureRunning())) return;
    const run = this.controller.createTestRun(request);
    const names = (items: readonly vscode.TestItem[], test: vscode.TestItem): boolean =>
      items.some((item) => item === test || item === test.parent);
    const isWanted = (test: vscode.TestItem): boolean =>
      (!request.include || names(request.include, test)) && !names(request.exclude ?? [], test);
    for (const [id, file] of [...this.controller.items]) {
      const wanted = [...file.children].map(([, test]) => test).filter(isWanted);
      if (wanted.length === 0 || token.isCancellationRequested) continue;
      wanted.forEach((test) => {
        run.started(test);
      });
      try {
        const examples = await this.server.execute('tetra.examples', { uri: id, run: true }, token);
        for (const [test, example] of this.list(vscode.Uri.parse(id), examples)) {
          if (isWanted(test)) report(run, test, example);
        }
      } catch (error) {
        if (!run.token.isCancellationRequested)
          run.errored(file, new vscode.TestMessage(String(error)));
      }
    }
    run.end();
  }
}

function report(
  run: vscode.TestRun,
  test: vscode.TestItem,
  { reply, passed, expected }: Example,
): void {
  if (reply?.output) run.appendOutput(reply.output.replace(/\r?\n/g, '\r\n'), undefined, test);
  if (!reply) {
    run.skipped(test);
  } else if (passed) {
    run.passed(test);
  } else {
    const [stated, actual] = [expected ?? '', reply.value ?? ''];
    const message =
      reply.status === 'ok'
        ? vscode.TestMessage.diff(vscode.l10n.t('The value is not the stated one.'), stated, actual)
        : new vscode.TestMessage(problemOf(reply));
    if (test.uri && test.range) message.location = new vscode.Location(test.uri, test.range);
    run.failed(test, message);
  }
}
