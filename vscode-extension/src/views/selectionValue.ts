import * as vscode from 'vscode';
import {
  type EvaluateRequest,
  fromRange,
  problemOf,
  type Reply,
  toRange,
} from '../server/protocol';
import type { Server } from '../server/server';

const LONGEST_LABEL = 50;

/** Evaluates a piece of code, and shows its value beside it until the next edit. */
export class SelectionValue implements vscode.Disposable {
  private readonly decoration = vscode.window.createTextEditorDecorationType({
    after: {
      margin: '0 0 0 1.5em',
      backgroundColor: new vscode.ThemeColor('editorInlayHint.background'),
    },
  });
  private readonly edits = vscode.workspace.onDidChangeTextDocument(
    ({ document, contentChanges }) => {
      if (document === this.current?.editor.document && contentChanges.length > 0) this.clear();
    },
  );
  private current:
    { editor: vscode.TextEditor; cancellation: vscode.CancellationTokenSource } | undefined;

  constructor(private readonly server: Server) {}

  /** With nothing selected, takes the cursor's line. */
  evaluateSelection(editor: vscode.TextEditor): Promise<void> {
    const { document, selection } = editor;
    const range = selection.isEmpty ? document.lineAt(selection.active).range : selection;
    return this.evaluate(editor, range, { uri: document.uri.toString(), range: fromRange(range) });
  }

  async evaluateForAction(request: EvaluateRequest): Promise<void> {
    const editor = await vscode.window.showTextDocument(vscode.Uri.parse(request.uri));
    await this.evaluate(editor, request.range ? toRange(request.range) : editor.selection, {
      ...request,
      show: false,
    });
  }

  dispose(): void {
    this.clear();
    this.edits.dispose();
    this.decoration.dispose();
  }

  private async evaluate(
    editor: vscode.TextEditor,
    range: vscode.Range,
    request: EvaluateRequest,
  ): Promise<void> {
    this.clear();
    const cancellation = new vscode.CancellationTokenSource();
    const { token } = cancellation;
    this.current = { editor, cancellation };
    const place = toEndOfLine(editor.document, range);
    editor.setDecorations(this.decoration, [
      { range: place, renderOptions: label('⇒ …', 'editorInlayHint.foreground') },
    ]);
    try {
      const reply = await this.server.execute('tetra.evaluate', request, token);
      if (!token.isCancellationRequested)
        editor.setDecorations(this.decoration, [decorate(place, reply)]);
    } catch (error) {
      if (token.isCancellationRequested) return;
      this.clear();
      throw error;
    }
  }

  private clear(): void {
    this.current?.cancellation.cancel();
    this.current?.editor.setDecorations(this.decoration, []);
    this.current = undefined;
  }
}

/** A selection of whole lines ends at the start of the next one, where the value does not belong. */
function toEndOfLine(document: vscode.TextDocument, range: vscode.Range): vscode.Range {
  const last =
    range.end.character === 0 && !range.isSingleLine ? range.end.line - 1 : range.end.line;
  return range.with({ end: document.lineAt(last).range.end });
}

function decorate(range: vscode.Range, reply: Reply): vscode.DecorationOptions {
  const ok = reply.status === 'ok';
  const text = ok ? (reply.value ?? '') : problemOf(reply);
  const hoverMessage = new vscode.MarkdownString();
  if (ok) {
    appendVerbatim(hoverMessage, text);
  } else {
    hoverMessage.appendText(text);
  }
  if (reply.output)
    appendVerbatim(hoverMessage.appendText(`\n${vscode.l10n.t('Output:')}`), reply.output);
  const renderOptions = ok
    ? label(`⇒ ${text}`, 'debugTokenExpression.number')
    : label(`✗ ${text}`, 'editorError.foreground');
  return { range, hoverMessage, renderOptions };
}

/** The fence is longer than any run of backticks in the text, so the text cannot close it. */
function appendVerbatim(markdown: vscode.MarkdownString, text: string): void {
  const longestRun = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longestRun + 1);
  markdown.appendMarkdown(`\n${fence}text\n${text}\n${fence}\n`);
}

function label(text: string, colour: string): vscode.DecorationInstanceRenderOptions {
  const line = text.replace(/\s*\n\s*/g, ' ');
  const contentText =
    line.length > LONGEST_LABEL
      ? `${line.slice(0, LONGEST_LABEL).replace(/[\uD800-\uDBFF]$/, '')}…`
      : line;
  return { after: { contentText, color: new vscode.ThemeColor(colour) } };
}
