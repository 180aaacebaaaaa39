import path from 'node:path';
import * as vscode from 'vscode';
import type { EvaluateRequest } from '../server/protocol';
import type { Server } from '../server/server';
import { type Figure, picturePage } from './picturePage';

interface Preview {
  file: vscode.Uri;
  panel: vscode.WebviewPanel;
  figures: Figure[];
  notice: string;
  /** The cursor's, from 0. */
  line: number;
  request?: vscode.CancellationTokenSource;
}

/** Shows the pictures of a file beside it, and follows its edits and its cursor. */
export class PicturePreview implements vscode.Disposable {
  private readonly previews = new Map<string, Preview>();
  private readonly subscriptions: vscode.Disposable[];

  constructor(private readonly server: Server) {
    this.subscriptions = [
      server.onDidChangeProgram(() => this.refreshAll()),
      server.onDidStart(() => this.refreshAll()),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
        const preview = this.previews.get(textEditor.document.uri.toString());
        if (!preview) return;
        preview.line = textEditor.selection.active.line;
        draw(preview);
      }),
    ];
  }

  async show(file: vscode.Uri): Promise<void> {
    const preview = this.previews.get(file.toString()) ?? this.create(file);
    preview.panel.reveal(undefined, true);
    await this.refresh(preview);
  }

  /** For the lens. Left to itself, the client would open the file as text. */
  async openAsFile(request: EvaluateRequest): Promise<void> {
    const { uri } = await this.server.execute('tetra.openPicture', { ...request, show: false });
    if (uri) {
      const beside = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
      await vscode.commands.executeCommand('vscode.open', vscode.Uri.parse(uri), beside);
    }
  }

  dispose(): void {
    const panels = [...this.previews.values()].map(({ panel }) => panel);
    vscode.Disposable.from(...this.subscriptions, ...panels).dispose();
  }

  private create(file: vscode.Uri): Preview {
    const panel = vscode.window.createWebviewPanel(
      'tetra.pictures',
      vscode.l10n.t('Pictures of {0}', path.posix.basename(file.path)),
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true },
      { enableScripts: false, localResourceRoots: [] },
    );
    const editor = vscode.window.visibleTextEditors.find(
      ({ document }) => document.uri.toString() === file.toString(),
    );
    const line = editor?.selection.active.line ?? 0;
    const preview: Preview = { file, panel, figures: [], notice: '', line };
    this.previews.set(file.toString(), preview);
    panel.onDidChangeViewState(() => this.refresh(preview));
    panel.onDidDispose(() => {
      preview.request?.cancel();
      this.previews.delete(file.toString());
    });
    return preview;
  }

  private async refreshAll(): Promise<void> {
    await Promise.all([...this.previews.values()].map((preview) => this.refresh(preview)));
  }

  private async refresh(preview: Preview): Promise<void> {
    preview.request?.cancel();
    if (!preview.panel.visible || !this.server.isRunning) return;
    const { token } = (preview.request = new vscode.CancellationTokenSource());
    const gallery = await this.server.tryTo(
      'tetra.pictures',
      { uri: preview.file.toString() },
      token,
    );
    if (!gallery || token.isCancellationRequested) return;
    // Half-typed text should not make the pictures vanish.
    const stale = gallery.hasErrors && gallery.pictures.length < preview.figures.length;
    if (!stale) {
      preview.figures = gallery.pictures.map(({ range, expr, svg }) => ({
        line: range.start.line,
        caption: `${range.start.line + 1}: ${expr}`,
        svg,
      }));
    }
    preview.notice = notice(stale, preview.figures);
    draw(preview);
  }
}

/** VS Code loads the page anew only if its text has changed. */
function draw({ panel, figures, line, notice }: Preview): void {
  panel.webview.html = picturePage(figures, line, notice);
}

function notice(stale: boolean, figures: Figure[]): string {
  if (stale) return vscode.l10n.t('The file has errors, so these pictures are out of date.');
  return figures.length > 0
    ? ''
    : vscode.l10n.t('No example, constant or statement in this file gives a picture.');
}
