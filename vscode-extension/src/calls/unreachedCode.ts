import * as vscode from 'vscode';
import type { Languages } from '../languages';
import { toRange } from '../server/protocol';
import type { Server } from '../server/server';
import { Latest } from '../views/latest';

/** Fades the branches, clauses and sentences that no example reaches. */
export class UnreachedCode implements vscode.Disposable {
  private readonly faded = vscode.window.createTextEditorDecorationType({
    opacity: '0.5',
    rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
  });
  private readonly refreshing = new Latest(100);
  private readonly subscriptions: { dispose(): unknown }[];

  constructor(
    private readonly server: Server,
    private readonly languages: Languages,
  ) {
    const update = (): void => {
      this.refreshing.run((token) => this.refresh(token));
    };
    this.subscriptions = [
      this.faded,
      this.refreshing,
      server.onDidStart(update),
      server.onDidChangeProgram(update),
      server.onDidSendSettings(update),
      vscode.window.onDidChangeVisibleTextEditors(update),
    ];
  }

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  private async refresh(token: vscode.CancellationToken): Promise<void> {
    const open = this.languages.openDocuments();
    for (const editor of vscode.window.visibleTextEditors) {
      const { uri, version } = editor.document;
      const ranges = open.includes(editor.document)
        ? await this.server.tryTo('tetra.unreached', { uri: uri.toString() }, token)
        : [];
      if (token.isCancellationRequested) return;
      if (version === editor.document.version)
        editor.setDecorations(this.faded, (ranges ?? []).map(toRange));
    }
  }
}
