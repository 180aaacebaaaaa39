import * as vscode from 'vscode';
import type { Languages } from '../languages';
import { type Call, type CallId, cursorOf, toRange } from '../server/protocol';
import type { Server } from '../server/server';
import { Latest } from '../views/latest';
import { showSource } from '../views/showSource';
import { Branch, type CallRow, ExampleRow, type Row } from './callRows';

/** Opening a row runs the example again, and indentation soon takes the whole width. */
const MOST_CALLERS_OPENED = 8;
const DEEPEST_ROW = 16;

/** The tree of the calls that the examples of a file make. It follows the selected call. */
export class CallsView implements vscode.TreeDataProvider<Row>, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<Row | undefined>();
  readonly onDidChangeTreeData = this.changed.event;
  private readonly view = vscode.window.createTreeView('tetra.callsView', {
    treeDataProvider: this,
    showCollapseAll: true,
  });
  private readonly refreshing = new Latest(300);
  private readonly revealing = new Latest(0);
  private readonly subscriptions: { dispose(): unknown }[];
  private examples: ExampleRow[] = [];
  /** The file whose examples are listed, and whether it has changed since. */
  private file: string | undefined;
  private isOutdated = true;
  /** A selection that the tree has yet to show. */
  private pending: CallId | undefined;

  constructor(
    private readonly server: Server,
    private readonly languages: Languages,
  ) {
    const outdate = (): void => {
      this.isOutdated = true;
      this.update();
    };
    this.subscriptions = [
      this.changed,
      this.view,
      this.refreshing,
      this.revealing,
      server.onDidStart(outdate),
      server.onDidChangeProgram(() => {
        this.pending = undefined;
        outdate();
      }),
      server.onDidSelectCall((call) => {
        this.pending = call;
        this.update();
      }),
      this.view.onDidChangeVisibility(() => {
        this.update();
      }),
      vscode.window.onDidChangeActiveTextEditor(() => {
        this.update();
      }),
      vscode.commands.registerCommand('tetra.callsView.select', (row: CallRow) => this.select(row)),
      vscode.commands.registerCommand('tetra.callsView.more', async (branch: Branch) => {
        await branch.loadMore(server);
        this.changed.fire(branch);
      }),
    ];
  }

  async getChildren(row?: Row): Promise<Row[]> {
    if (row === undefined) return this.examples;
    return row instanceof Branch ? row.rows(this.server) : [];
  }

  getParent(row: Row): Row | undefined {
    return row.parent;
  }

  getTreeItem(row: Row): Row {
    return row;
  }

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  private async select({ example, call }: CallRow): Promise<void> {
    const selected = await this.server.tryTo('tetra.selectCall', { ...example, id: call.id });
    if (!selected) return;
    const { start } = toRange(selected.range);
    await showSource(selected.uri, new vscode.Range(start, start), { preserveFocus: true });
  }

  /** A hidden tree runs no example. */
  private update(): void {
    if (this.view.visible && this.server.isRunning)
      this.refreshing.run((token) => this.refresh(token));
  }

  private async refresh(token: vscode.CancellationToken): Promise<void> {
    const editor = vscode.window.activeTextEditor;
    const cursor = editor && this.languages.has(editor.document) ? cursorOf(editor) : undefined;
    let selected = this.pending;
    if (!selected && cursor) {
      const shown = await this.server.tryTo('tetra.callAt', cursor, token);
      if (shown) selected = { uri: shown.example.uri, line: shown.example.line, id: shown.call.id };
    }
    // A function may show a call from another file. Beside another kind of editor, the tree stays.
    const file = selected?.uri ?? cursor?.uri ?? this.file;
    if (file && (this.isOutdated || file !== this.file)) await this.list(file, token);
    if (token.isCancellationRequested) return;
    this.pending = undefined;
    const call = selected;
    if (call) this.revealing.run((latest) => this.reveal(call, latest));
  }

  private async list(uri: string, token: vscode.CancellationToken): Promise<void> {
    const examples = (await this.server.tryTo('tetra.examples', { uri }, token)) ?? [];
    if (token.isCancellationRequested) return;
    this.revealing.cancel();
    this.file = uri;
    this.isOutdated = false;
    this.examples = examples
      .filter(({ expr }) => expr !== '')
      .map(({ range, expr }, i) => new ExampleRow({ uri, line: range.start.line }, expr, i));
    this.changed.fire(undefined);
  }

  private async reveal({ line, id }: CallId, token: vscode.CancellationToken): Promise<void> {
    const root = this.examples.find(({ example }) => example.line === line);
    const row = root && (root.find(id) ?? (await this.open(root, id, token)));
    if (!row || token.isCancellationRequested || !this.view.visible) return;
    try {
      await this.view.reveal(row);
    } catch (error) {
      // An edit has replaced the rows meanwhile.
      this.server.log.debug(String(error));
    }
  }

  /** Makes the rows down to a call, from its nearest caller that has one. */
  private async open(
    root: ExampleRow,
    id: number,
    token: vscode.CancellationToken,
  ): Promise<Branch | undefined> {
    const path: Call[] = [];
    let branch: Branch = root;
    for (let next: number | null = id; next !== null && path.length < MOST_CALLERS_OPENED;) {
      const known = root.find(next);
      if (known && known.depth + path.length <= DEEPEST_ROW) {
        branch = known;
        break;
      }
      const call = await this.callWithId(root, next, token);
      if (!call) return undefined;
      path.unshift(call);
      next = call.parent;
    }
    for (const call of path) {
      if (token.isCancellationRequested) return undefined;
      branch = await branch.rowOf(call, this.server, (pinning) => {
        this.changed.fire(pinning);
      });
    }
    return branch;
  }

  private async callWithId(
    { example }: ExampleRow,
    id: number,
    token: vscode.CancellationToken,
  ): Promise<Call | undefined> {
    const page = await this.server.tryTo(
      'tetra.calls',
      { ...example, start: id - 1, count: 1 },
      token,
    );
    return page?.calls[0];
  }
}
