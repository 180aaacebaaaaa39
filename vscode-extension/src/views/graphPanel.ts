import * as vscode from 'vscode';
import type { Languages } from '../languages';
import { cursorOf, type Graph, type GraphRequest, toRange } from '../server/protocol';
import type { Server } from '../server/server';
import { escape } from './html';
import { Latest } from './latest';
import { withoutLinks } from './plainText';
import { showSource } from './showSource';

/** What media/graph.js sends. */
type PageMessage =
  | { kind: 'ready' }
  | { kind: 'argument'; text: string }
  | { kind: 'schedule' }
  | { kind: 'select'; node: number }
  | { kind: 'save'; svg: string };

interface Picture {
  svg?: string;
  playback?: object;
  offer?: Offer;
}

/** A sentence below the graph, and a button that changes the schedule. */
interface Offer {
  text: string;
  action?: string;
}

/** Shows the dataflow graph of one function beside the code, and follows edits and the cursor. */
export class GraphPanel implements vscode.Disposable {
  private readonly subscriptions: { dispose(): unknown }[];
  private readonly media: vscode.Uri;
  private readonly following = new Latest(200);
  private panel: vscode.WebviewPanel | undefined;
  private subject: GraphRequest | undefined;
  private graph: Graph | undefined;
  private request: vscode.CancellationTokenSource | undefined;

  constructor(
    private readonly server: Server,
    languages: Languages,
    extension: vscode.Uri,
  ) {
    this.media = vscode.Uri.joinPath(extension, 'dist', 'media');
    this.subscriptions = [
      server.onDidChangeProgram(() => this.refresh()),
      server.onDidStart(() => this.refresh()),
      server.onDidSelectCall(async () => {
        // A typed argument would go on hiding the call that the user has just asked for.
        delete this.subject?.arg;
        this.post({ argument: '' });
        await this.refresh();
      }),
      this.following,
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
        if (languages.has(textEditor.document))
          this.following.run((token) => this.follow(textEditor, token));
      }),
    ];
  }

  async show(request: GraphRequest): Promise<void> {
    try {
      const graph = await this.server.execute('tetra.graph', request);
      this.panel ??= this.createPanel();
      this.panel.reveal(undefined, true);
      this.turnTo(request.uri, graph);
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
<input id="argument" spellcheck="false" placeholder="${escape(vscode.l10n.t('that of the selected call'))}">
</header><p id="problem" role="status"></p><main data-words="${escape(JSON.stringify(words))}"></main>
<footer hidden><button></button><span></span></footer>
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
      this.post({ ...this.picture(), argument: this.subject.arg ?? '' });
    } else if (message.kind === 'schedule') {
      this.subject.schedule = this.subject.schedule ? undefined : 'ready';
    } else {
      this.subject.arg = message.text;
    }
    await this.refresh();
  }

  private async select(node: number): Promise<void> {
    const place = this.graph?.places[node];
    if (place) await showSource(place.uri, toRange(place.range));
  }

  /** Marks the node at the cursor, or turns to the function that the cursor has entered. */
  private async follow(editor: vscode.TextEditor, token: vscode.CancellationToken): Promise<void> {
    if (!this.panel?.visible || !this.subject) return;
    if (this.nodeAt(editor) === undefined) {
      const cursor = cursorOf(editor);
      const graph = await this.server.tryTo('tetra.graph', cursor, token);
      if (token.isCancellationRequested) return;
      if (graph && (graph.function !== this.subject.function || cursor.uri !== this.subject.uri))
        this.turnTo(cursor.uri, graph);
    }
    this.post({ current: this.nodeAt(editor) ?? null });
  }

  /** The node with the shortest source that holds the selection. */
  private nodeAt({ document, selection }: vscode.TextEditor): number | undefined {
    const length = (range: vscode.Range): number =>
      document.offsetAt(range.end) - document.offsetAt(range.start);
    return (this.graph?.places ?? [])
      .map(({ uri, range }, node) => ({ node, uri: vscode.Uri.parse(uri), range: toRange(range) }))
      .filter(
        ({ uri, range }) => uri.toString() === document.uri.toString() && range.contains(selection),
      )
      .sort((a, b) => length(a.range) - length(b.range))[0]?.node;
  }

  private turnTo(uri: string, graph: Graph): void {
    this.request?.cancel();
    this.graph = graph;
    this.subject = { uri, function: graph.function };
    if (this.panel) this.panel.title = vscode.l10n.t('Graph of {0}', graph.function);
    this.post({ ...this.picture(), argument: '' });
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
      const editor = vscode.window.activeTextEditor;
      this.post({ ...this.picture(), current: (editor && this.nodeAt(editor)) ?? null });
    } catch (error) {
      // The last graph stays, since the function may only be half typed.
      if (!token.isCancellationRequested) this.post({ problem: reasonOf(error) });
    }
  }

  private picture(): Picture {
    if (!this.graph) return {};
    const { svg, playback } = this.graph;
    return { svg, playback, offer: offerFor(this.graph, this.subject?.schedule) };
  }

  private post(
    update: Picture & {
      argument?: string;
      problem?: string;
      current?: number | null;
    },
  ): void {
    void this.panel?.webview.postMessage(update);
  }
}

function offerFor({ playback, hasCall }: Graph, schedule: string | undefined): Offer | undefined {
  if (schedule) {
    return {
      text: vscode.l10n.t(
        'This run is under the schedule “ready”, so its values may differ from the file’s.',
      ),
      action: vscode.l10n.t('Back to the file’s schedule'),
    };
  }
  if (playback) return undefined;
  if (!hasCall)
    return { text: vscode.l10n.t('Give an argument to see values and to play the graph.') };
  return {
    text: vscode.l10n.t('This file runs in the order of its text, which has no ticks.'),
    action: vscode.l10n.t('Play under “ready”'),
  };
}

function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
