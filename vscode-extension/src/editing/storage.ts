import * as vscode from 'vscode';
import type { Languages } from '../languages';
import { type Encodings, storedBytes } from './encodings';
import { LOST } from './lostLetters';

const MOST_MARKED = 100;

/** Keeps out of a file what its encoding cannot hold: VS Code would save a question mark, in silence. */
export class Storage implements vscode.Disposable {
  private readonly problems = vscode.languages.createDiagnosticCollection('tetra-encoding');
  private readonly subscriptions: { dispose(): unknown }[];

  constructor(
    private readonly encodings: Encodings,
    private readonly languages: Languages,
  ) {
    this.subscriptions = [
      this.problems,
      vscode.workspace.onDidChangeTextDocument(({ document }) => this.mark(document)),
      vscode.workspace.onDidCloseTextDocument(({ uri }) => {
        this.problems.delete(uri);
      }),
    ];
  }

  /** Opens a file in its encoding, without showing it. Gives nothing for one that is yet to be made. */
  async open(uri: vscode.Uri): Promise<vscode.TextDocument | undefined> {
    const document = await vscode.workspace.openTextDocument(uri).then(undefined, () => undefined);
    if (document) await this.encodings.settle(document);
    return document;
  }

  /** Says why an edit would lose text, if it would. */
  async objectionTo(edit: vscode.WorkspaceEdit): Promise<string | undefined> {
    for (const [uri, changes] of edit.entries()) {
      const document = await this.open(uri);
      if (!document || document.isUntitled) continue;
      if (await hasLostLetters(document))
        return vscode.l10n.t(
          'Some letters of {0} cannot be read, and saving it would lose them. Reopen it with the right encoding first.',
          vscode.workspace.asRelativePath(uri),
        );
      const [foreign] = await foreignTo(document, changes.map(({ newText }) => newText).join(''));
      if (foreign !== undefined) return cannotHold(document, foreign);
    }
    return undefined;
  }

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  private async mark(document: vscode.TextDocument): Promise<void> {
    if (!this.languages.has(document)) return;
    const { version } = document;
    const text = document.getText();
    const foreign = await foreignTo(document, text);
    if (document.isClosed || document.version !== version) return;
    const marks = foreign.slice(0, MOST_MARKED).map((character) => {
      const start = text.indexOf(character);
      const end = start + character.length;
      const range = new vscode.Range(document.positionAt(start), document.positionAt(end));
      return new vscode.Diagnostic(range, cannotHold(document, character));
    });
    this.problems.set(document.uri, marks);
  }
}

async function hasLostLetters(document: vscode.TextDocument): Promise<boolean> {
  if (!document.getText().includes(LOST)) return false;
  const bytes = await storedBytes(document);
  const options = { encoding: document.encoding };
  const text = await vscode.workspace.decode(bytes, options);
  return !bytes.equals(await vscode.workspace.encode(text, options));
}

/** The characters of a text that the document's encoding lacks. */
async function foreignTo({ encoding }: vscode.TextDocument, text: string): Promise<string[]> {
  if (encoding.startsWith('utf')) return [];
  const characters = [...new Set(text.match(/\P{ASCII}/gu))];
  const bytes = await vscode.workspace.encode(characters.join(''), { encoding });
  const kept = await vscode.workspace.decode(bytes, { encoding });
  return characters.filter((character) => !kept.includes(character));
}

function cannotHold(document: vscode.TextDocument, character: string): string {
  return vscode.l10n.t(
    '{0} is stored as {1}, which has no character {2}. Click the encoding in the status bar, and save the file as UTF-8.',
    vscode.workspace.asRelativePath(document.uri),
    document.encoding,
    character,
  );
}
