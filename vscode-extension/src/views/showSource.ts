import * as vscode from 'vscode';

/** Selects a range in the editor that already shows the file, or else in the first column. */
export async function showSource(
  uri: string,
  selection: vscode.Range,
  options: vscode.TextDocumentShowOptions = {},
): Promise<void> {
  const file = vscode.Uri.parse(uri);
  const open = vscode.window.visibleTextEditors.find(
    ({ document }) => document.uri.toString() === file.toString(),
  );
  await vscode.window.showTextDocument(file, {
    viewColumn: open?.viewColumn ?? vscode.ViewColumn.One,
    selection,
    ...options,
  });
}
