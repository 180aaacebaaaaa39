import fs from 'node:fs';
import * as vscode from 'vscode';

interface Manifest {
  contributes: { snippets: { language: string; path: string }[] };
}

type SnippetFile = Record<string, { prefix: string; body: string | string[] }>;

/** Suggests the snippets. VS Code would do so wherever a letter is typed, even in a new name. */
export class Snippets {
  private readonly byLanguage = new Map<string, SnippetFile>();

  constructor(context: vscode.ExtensionContext) {
    for (const { language, path } of (context.extension.packageJSON as Manifest).contributes
      .snippets) {
      const text = fs.readFileSync(context.asAbsolutePath(path), 'utf8');
      this.byLanguage.set(language, JSON.parse(text) as SnippetFile);
    }
  }

  /** All of them if no word is begun; else the one whose whole prefix is typed. */
  at(document: vscode.TextDocument, position: vscode.Position): vscode.CompletionItem[] {
    const before = document.lineAt(position).text.slice(0, position.character);
    const word = /[^\s([{]*$/.exec(before)?.[0];
    return Object.entries(this.byLanguage.get(document.languageId) ?? {})
      .filter(([, { prefix }]) => word === '' || word === prefix)
      .map(([description, { prefix, body }]) => {
        // The kind Snippet is switched off together with VS Code's own suggestions of them.
        const item = new vscode.CompletionItem(
          { label: prefix, description },
          vscode.CompletionItemKind.Text,
        );
        item.insertText = new vscode.SnippetString([body].flat().join('\n'));
        return item;
      });
  }
}
