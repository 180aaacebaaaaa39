import * as vscode from 'vscode';
import { type Example, problemOf } from '../server/protocol';
import type { ExampleTree } from './exampleTree';

/** One run of the Test Explorer. A test that was asked for and did not run counts against it. */
export class ExampleRun {
  private readonly waiting = new Map<string, vscode.TestItem>();

  constructor(
    private readonly run: vscode.TestRun,
    private readonly request: vscode.TestRunRequest,
    private readonly tree: ExampleTree,
  ) {}

  async perform(files: vscode.TestItem[]): Promise<void> {
    const wantedIn = (file: vscode.TestItem): vscode.TestItem[] =>
      [...file.children].map(([, test]) => test).filter((test) => this.wants(test));
    for (const test of files.flatMap(wantedIn)) {
      this.waiting.set(keyOf(test), test);
      this.run.enqueued(test);
    }
    for (const file of files) {
      const wanted = wantedIn(file);
      if (!file.uri || wanted.length === 0 || this.run.token.isCancellationRequested) continue;
      for (const test of wanted) this.run.started(test);
      for (const [test, found] of await this.tree.update(file.uri, this.run.token)) {
        if (!this.wants(test)) continue;
        this.waiting.delete(keyOf(test));
        if (Array.isArray(found)) this.run.errored(test, found);
        else this.report(test, found);
      }
    }
  }

  end(): void {
    for (const test of this.waiting.values()) this.run.errored(test, notRun());
    this.run.end();
  }

  private wants(test: vscode.TestItem): boolean {
    const { include, exclude = [] } = this.request;
    const names = (item: vscode.TestItem): boolean =>
      keyOf(item) === keyOf(test) || item.id === test.parent?.id;
    return (!include || include.some(names)) && !exclude.some(names);
  }

  private report(test: vscode.TestItem, { reply, passed, expected = '' }: Example): void {
    if (reply?.output)
      this.run.appendOutput(reply.output.replace(/\r?\n/g, '\r\n'), undefined, test);
    if (!reply) {
      this.run.errored(test, notRun());
    } else if (passed) {
      this.run.passed(test);
    } else {
      const differs = vscode.l10n.t('The value is not the stated one.');
      const message =
        reply.status === 'ok'
          ? vscode.TestMessage.diff(differs, expected ?? '', reply.value ?? '')
          : new vscode.TestMessage(problemOf(reply));
      if (test.uri && test.range) message.location = new vscode.Location(test.uri, test.range);
      this.run.failed(test, message);
    }
  }
}

/** Listing a file anew may replace its items. */
function keyOf(item: vscode.TestItem): string {
  return `${String(item.uri)} ${item.id}`;
}

function notRun(): vscode.TestMessage {
  return new vscode.TestMessage(vscode.l10n.t('The example did not run.'));
}
