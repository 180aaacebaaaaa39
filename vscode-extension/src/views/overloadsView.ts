import path from 'node:path';
import * as vscode from 'vscode';
import type { Languages } from '../languages';
import { type Overload, type OverloadedFunction, type Place, toRange } from '../server/protocol';
import type { Server } from '../server/server';

class FunctionItem extends vscode.TreeItem {
  readonly children: OverloadItem[];

  readonly bySignature: boolean;

  constructor({ name, overloads, bySignature = false }: OverloadedFunction) {
    super(name, vscode.TreeItemCollapsibleState.Expanded);
    this.id = name;
    this.bySignature = bySignature;
    this.iconPath = new vscode.ThemeIcon('symbol-function');
    this.children = overloads.map((overload, index) => new OverloadItem(this, overload, index + 1));
  }
}

class OverloadItem extends vscode.TreeItem {
  constructor(
    readonly parent: FunctionItem,
    { rank, signature, uri, range, chosen }: Overload,
    position: number,
  ) {
    super(
      parent.bySignature
        ? (signature ?? '')
        : `${position}. ${vscode.l10n.t('rank {0}', rank ?? 0)}`,
    );
    const file = vscode.Uri.parse(uri);
    const line = range.start.line + 1;
    this.description = `${path.posix.basename(file.path)}:${line}`;
    if (chosen) {
      this.iconPath = new vscode.ThemeIcon('check');
      this.description = `${vscode.l10n.t('used here')} · ${this.description}`;
    }
    this.tooltip = `${signature ?? ''}\n${vscode.workspace.asRelativePath(file)}:${line}`.trim();
    const { start } = toRange(range);
    this.command = {
      command: 'vscode.open',
      title: vscode.l10n.t('Open'),
      arguments: [file, { selection: new vscode.Range(start, start) }],
    };
  }
}

type Item = FunctionItem | OverloadItem;

/** The tree of the overloaded functions in the program being edited, each in result order. */
export class OverloadsView implements vscode.TreeDataProvider<Item>, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<undefined>();
  readonly onDidChangeTreeData = this.changed.event;
  private readonly view = vscode.window.createTreeView('tetra.overloadsView', {
    treeDataProvider: this,
  });
  private readonly subscriptions: { dispose(): unknown }[];
  private file: vscode.Uri | undefined;
  private functions: FunctionItem[] = [];
  private shown = '';
  private latestRequest = 0;

  constructor(
    private readonly server: Server,
    private readonly languages: Languages,
  ) {
    this.subscriptions = [
      this.changed,
      this.view,
      vscode.window.onDidChangeActiveTextEditor(() => this.refresh()),
      vscode.window.onDidChangeTextEditorSelection(async () => {
        if (this.view.visible && this.functions.some(({ bySignature }) => bySignature))
          await this.refresh();
      }),
      server.onDidStart(() => this.refresh()),
      server.onDidChangeProgram(() => this.refresh()),
    ];
  }

  getChildren(item?: Item): Item[] {
    if (item === undefined) return this.functions;
    return item instanceof FunctionItem ? item.children : [];
  }

  getParent(item: Item): Item | undefined {
    return item instanceof OverloadItem ? item.parent : undefined;
  }

  getTreeItem(item: Item): Item {
    return item;
  }

  /** Opens the view at the function that is named at a place. */
  async reveal(place: Place): Promise<void> {
    const [named] = await this.server.execute('tetra.overloads', place);
    this.file = vscode.Uri.parse(place.uri);
    await this.refresh();
    const item = this.functions.find(({ id }) => id === named?.name);
    if (item) await this.view.reveal(item, { expand: true, focus: true });
  }

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  /** The function that is called at the cursor has its chosen overload marked. */
  private async fetch(file: vscode.Uri): Promise<OverloadedFunction[]> {
    const uri = file.toString();
    const all = await this.server.execute('tetra.overloads', { uri });
    const editor = vscode.window.activeTextEditor;
    if (editor?.document.uri.toString() !== uri || !all.some(({ bySignature }) => bySignature))
      return all;
    const { line, character } = editor.selection.active;
    const [called] = await this.server.execute('tetra.overloads', {
      uri,
      position: { line, character },
    });
    return all.map((each) => (each.name === called?.name ? called : each));
  }

  private async refresh(): Promise<void> {
    // The view stays with the last program while another kind of editor is active.
    const document = vscode.window.activeTextEditor?.document;
    if (document && this.languages.has(document)) this.file = document.uri;
    if (!this.file || !this.server.isRunning) return;
    const request = ++this.latestRequest;
    const functions = await this.fetch(this.file).catch((error: unknown) => {
      this.server.log.debug(String(error));
      return [];
    });
    const content = JSON.stringify(functions);
    if (request !== this.latestRequest || content === this.shown) return;
    this.shown = content;
    this.functions = functions.map((overloaded) => new FunctionItem(overloaded));
    this.changed.fire(undefined);
  }
}
