import * as vscode from 'vscode';
import type { Languages } from '../languages';
import { PendingClosers } from './pendingClosers';

/** Lets the user type a closing bracket that the editor has already put on a later line. */
export class Typing implements vscode.Disposable {
  private readonly closers = new PendingClosers();
  private document: vscode.TextDocument | undefined;
  private isDeleting = false;
  private readonly subscription: vscode.Disposable;

  constructor(languages: Languages) {
    this.subscription = vscode.workspace.onDidChangeTextDocument(async (event) => {
      const editor = vscode.window.activeTextEditor;
      if (editor?.document !== event.document || !languages.has(event.document)) return;
      this.follow(event);
      await this.deleteSurplus(editor);
    });
  }

  dispose(): void {
    this.subscription.dispose();
  }

  private follow({ document, contentChanges, reason }: vscode.TextDocumentChangeEvent): void {
    if (document !== this.document || reason !== undefined) this.closers.forget();
    this.document = document;
    // Enter may also trim the line that it leaves; that change comes later in the list.
    const [change, ...others] = contentChanges;
    if (!change || reason !== undefined) return;
    if (others.some(({ text }) => text !== '')) {
      this.closers.forget();
      return;
    }
    const trimmed = others.reduce((sum, { rangeLength }) => sum + rangeLength, 0);
    this.closers.follow(
      { offset: change.rangeOffset - trimmed, length: change.rangeLength, text: change.text },
      document.getText(),
    );
  }

  /** VS Code refuses an edit if the user has typed since it was made, so it is made again. */
  private async deleteSurplus(editor: vscode.TextEditor): Promise<void> {
    const { document } = editor;
    const { version } = document;
    const surplus = this.closers.surplus(document.getText().length);
    if (!surplus || this.isDeleting) return;
    const { start, end } = surplus;
    this.isDeleting = true;
    try {
      await editor.edit(
        (edit) => {
          edit.delete(new vscode.Range(document.positionAt(start), document.positionAt(end)));
        },
        { undoStopBefore: false, undoStopAfter: false },
      );
    } finally {
      this.isDeleting = false;
    }
    if (document.version !== version && document === this.document)
      await this.deleteSurplus(editor);
  }
}
