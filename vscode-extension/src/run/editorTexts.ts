import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import * as vscode from 'vscode';
import type { Languages } from '../languages';

/** A text that stands in for its file in a run, so that nothing has to be saved. */
export interface EditorText {
  uri: string;
  languageId: string;
  text: string;
}

export function editorTexts(languages: Languages): EditorText[] {
  return languages.openDocuments().map((document) => ({
    uri: document.uri.toString(),
    languageId: document.languageId,
    text: document.getText(),
  }));
}

/** What Tetra's command line and debugger call a document. */
export function nameOf(uri: vscode.Uri): string {
  return uri.scheme === 'file' ? uri.fsPath : uri.toString();
}

/** Where a program runs: beside its file, or else in the workspace or the user's home. */
export function folderOf(uri: vscode.Uri): string {
  if (uri.scheme === 'file') return path.dirname(uri.fsPath);
  return vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? os.homedir();
}

/** The texts in a private temporary file, for `--texts`. Standard input belongs to the program. */
export class TextsFile implements vscode.Disposable {
  private readonly folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tetra-run-'));
  readonly path = path.join(this.folder, 'texts.json');

  constructor(texts: EditorText[]) {
    fs.writeFileSync(this.path, JSON.stringify(texts));
  }

  dispose(): void {
    try {
      fs.rmSync(this.folder, { recursive: true, force: true });
    } catch {
      // Windows keeps a file that a process is still reading.
    }
  }
}
