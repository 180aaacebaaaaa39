import * as vscode from 'vscode';
import { type Example, toRange } from '../server/protocol';
import type { Server } from '../server/server';

/** The test that stands for a file's errors. An example's id starts with a number. */
const ERRORS = 'errors';

/** Each test of a file, with its example or with the errors that fail it. */
export type Tests = Map<vscode.TestItem, Example | vscode.TestMessage[]>;

/** The Test Explorer's items: the files, and under each its examples that state a result. */
export class ExampleTree {
  constructor(
    private readonly controller: vscode.TestController,
    private readonly server: Server,
  ) {}

  /** Brings a file's tests up to date. Given a run's token, it also evaluates the examples. */
  async update(file: vscode.Uri, run?: vscode.CancellationToken): Promise<Tests> {
    const uri = file.toString();
    let examples: Example[] = [];
    let errors: vscode.TestMessage[];
    try {
      errors = (await this.server.execute('tetra.errors', { uri })).map(({ range, message }) =>
        Object.assign(new vscode.TestMessage(message), {
          location: new vscode.Location(file, toRange(range)),
        }),
      );
      examples = await this.server.execute('tetra.examples', { uri, run: !!run }, run);
    } catch (error) {
      if (run?.isCancellationRequested) return new Map();
      errors = [new vscode.TestMessage(error instanceof Error ? error.message : String(error))];
    }
    const stated = examples.filter(({ expected }) => typeof expected === 'string');
    const matters = errors.length > 0 && (stated.length > 0 || (await seemsToStateResults(file)));
    return this.list(file, stated, matters ? errors : []);
  }

  private list(file: vscode.Uri, examples: Example[], errors: vscode.TestMessage[]): Tests {
    const id = file.toString();
    const parent =
      this.controller.items.get(id) ??
      this.controller.createTestItem(id, vscode.workspace.asRelativePath(file), file);
    const child = (childId: string, label: string): vscode.TestItem =>
      parent.children.get(childId) ?? this.controller.createTestItem(childId, label, file);
    const tests: Tests = new Map();
    if (errors.length > 0)
      tests.set(child(ERRORS, vscode.l10n.t('The file cannot be checked in full')), errors);
    const repeats = new Map<string, number>();
    for (const example of examples) {
      // The id leaves out the line, so that a test keeps its result when it moves.
      const repeat = (repeats.get(example.expr) ?? 0) + 1;
      repeats.set(example.expr, repeat);
      const test = child(`${repeat} ${example.expr}`, example.expr);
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
}

/** An error, such as a comment that is never closed, may hide examples from the server. */
async function seemsToStateResults(file: vscode.Uri): Promise<boolean> {
  try {
    const open = vscode.workspace.textDocuments.find(({ uri }) => String(uri) === String(file));
    const text =
      open?.getText() ?? (await vscode.workspace.decode(await vscode.workspace.fs.readFile(file)));
    return /⇒|==>/.test(text);
  } catch (error) {
    // A file that may not be read could state anything; one that is gone or binary states nothing.
    return error instanceof vscode.FileSystemError && error.code !== 'FileNotFound';
  }
}
