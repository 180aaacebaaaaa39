import * as vscode from 'vscode';
import { fromRange, type Graph, type GraphRequest, toRange } from '../server/protocol';
import type { Server } from '../server/server';
import { escape } from './html';
import { withoutLinks } from './plainText';

/** What media/graph.js sends. */
type PageMessage =
  | { kind: 'ready' }
  | { kind: 'argument'; text: string }
  | { kind: 'select'; node: number }
  | { kind: 'save'; svg: string };

/** Shows the dataflow graph of one function beside the code, and follows its edits. */
export class GraphPanel implements vscode.Disposable {
  private readonly subscriptions: vscode.Disposable[];
  private readonly media: vscode.Uri;
  private panel: vscode.WebviewPanel | undefined;
  private subject: GraphRequest | undefined;
  private graph: Graph | undefined;
  private request: vscode.CancellationTokenSource | undefined;

  constructor(
    private readonly server: Server,
    extension: vscode.Uri,
  ) {
    this.media = vscode.Uri.joinPath(extension, 'dist', 'media');
    this.subscriptions = [
      server.onDidChangeProgram(() => this.refresh()),
      server.onDidStart(() => this.refresh()),
    ];
  }

  showAtCursor({ document, selection }: vscode.TextEditor): Promise<void> {
    return this.show({ uri: document.uri.toString(), position: fromRange(selection).start });
  }

  async show(request: GraphRequest): Promise<void> {
    try {
      const graph = await this.server.execute('tetra.graph', request);
      this.request?.cancel();
      this.graph = graph;
      this.subject = { uri: request.uri, function: graph.function };
      this.panel ??= this.createPanel();
      this.panel.title = vscode.l10n.t('Graph of {0}', graph.function);
      this.panel.reveal(undefined, true);
      this.post({ svg: graph.svg, argument: '' });
    } catch (error) {
      void vscode.window.showInformationMessage(withoutLinks(reasonOf(error)));
    }
  }

  dispose(): void {
    this.panel?.dispose();
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  private createPanel(): vscode.WebviewPanel {
    const panel = vscode.window.createWebviewPanel(
      'tetra.graph',
      '',
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: true, localResourceRoots: [this.media] },
    );
    panel.webview.html = this.page(panel.webview);
    panel.webview.onDidReceiveMessage((message: PageMessage) => this.receive(message));
    panel.onDidDispose(() => {
      this.request?.cancel();
      this.panel = undefined;
    });
    return panel;
  }

  private page(webview: vscode.Webview): string {
    const file = (name: string): string =>
      webview.asWebviewUri(vscode.Uri.joinPath(this.media, name)).toString();
    const words = {
      zoomIn: vscode.l10n.t('Zoom in'),
      zoomOut: vscode.l10n.t('Zoom out'),
      fit: vscode.l10n.t('Fit width'),
      save: vscode.l10n.t('Save'),
    };
    return `<!DOCTYPE html>
<html><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src ${webview.cspSource}; script-src ${webview.cspSource}">
<link rel="stylesheet" href="${file('graph.css')}"></head>
<body><header>
<label for="argument">${escape(vscode.l10n.t('Argument'))}</label>
<input id="argument" spellcheck="false" placeholder="${escape(vscode.l10n.t('from an example'))}">
</header><p id="problem" role="status"></p><main data-words="${escape(JSON.stringify(words))}"></main>
<script src="${file('graph.js')}"></script></body></html>`;
  }

  private async receive(message: PageMessage): Promise<void> {
    if (!this.subject) return;
    if (message.kind === 'select') {
      await this.select(message.node);
      return;
    }
    if (message.kind === 'save') {
      await this.save(message.svg, this.subject);
      return;
    }
    // The page also starts anew each time that its tab comes to the front.
    if (message.kind === 'ready') {
      this.post({ svg: this.graph?.svg, argument: this.subject.arg ?? '' });
    } else {
      this.subject.arg = message.text;
    }
    await this.refresh();
  }

  private async select(node: number): Promise<void> {
    const place = this.graph?.places[node];
    if (!place) return;
    const uri = vscode.Uri.parse(place.uri);
    const open = vscode.window.visibleTextEditors.find(
      ({ document }) => document.uri.toString() === uri.toString(),
    );
    await vscode.window.showTextDocument(uri, {
      viewColumn: open?.viewColumn ?? vscode.ViewColumn.One,
      selection: toRange(place.range),
    });
  }

  private async save(svg: string, subject: GraphRequest): Promise<void> {
    const source = vscode.Uri.parse(subject.uri);
    const name = `${subject.function ?? 'graph'}.svg`;
    const target = await vscode.window.showSaveDialog({
      defaultUri:
        source.scheme === 'untitled' ? undefined : vscode.Uri.joinPath(source, '..', name),
      filters: { SVG: ['svg'] },
    });
    try {
      if (target) await vscode.workspace.fs.writeFile(target, Buffer.from(svg));
    } catch (error) {
      void vscode.window.showErrorMessage(withoutLinks(reasonOf(error)));
    }
  }

  private async refresh(): Promise<void> {
    this.request?.cancel();
    if (!this.panel?.visible || !this.subject || !this.server.isRunning) return;
    const { token } = (this.request = new vscode.CancellationTokenSource());
    try {
      const graph = await this.server.execute('tetra.graph', this.subject, token);
      if (token.isCancellationRequested) return;
      this.graph = graph;
      this.post({ svg: graph.svg });
    } catch (error) {
      // The last graph stays, since the function may only be half typed.
      if (!token.isCancellationRequested) this.post({ problem: reasonOf(error) });
    }
  }

  private post(update: { svg?: string; argument?: string; problem?: string }): void {
    void this.panel?.webview.postMessage(update);
  }
}

function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
