import { isUtf8 } from 'node:buffer';
import * as vscode from 'vscode';
import type { Languages } from '../languages';
import type { Server } from '../server/server';
import { LOST, restoreLetters } from './lostLetters';

/** VS Code's names for the charsets that the server detects. */
const ENCODINGS: Record<string, string> = {
  'UTF-8': 'utf8',
  'UTF-16LE': 'utf16le',
  'UTF-16BE': 'utf16be',
  'windows-1251': 'windows1251',
  IBM866: 'cp866',
  'KOI8-R': 'koi8r',
};

/**
 * Reads each source file in the encoding that the server detects, since VS Code's own guess is
 * often wrong for a short text. A user's later **Reopen with Encoding** stands.
 */
export class Encodings implements vscode.Disposable {
  /** The stored bytes for which a document's encoding is decided. */
  private readonly decided = new WeakMap<vscode.TextDocument, Buffer>();
  private readonly turns = new WeakMap<vscode.TextDocument, Promise<void>>();
  private readonly subscriptions: vscode.Disposable[];

  constructor(
    private readonly server: Server,
    private readonly languages: Languages,
  ) {
    this.subscriptions = [
      server.onDidStart(() => this.settleAll()),
      vscode.workspace.onDidOpenTextDocument((document) => this.settle(document)),
      // A change that leaves a document clean may be a reload of a file that was replaced.
      vscode.workspace.onDidChangeTextDocument(({ document }) =>
        document.isDirty ? undefined : this.settle(document),
      ),
      vscode.workspace.onWillSaveTextDocument((event) => {
        if (this.isSource(event.document) && event.document.getText().includes(LOST))
          event.waitUntil(this.settle(event.document));
      }),
      vscode.workspace.onDidSaveTextDocument((document) =>
        this.inTurn(document, async () => {
          if (this.decided.has(document)) this.decided.set(document, await storedBytes(document));
          else await this.decide(document);
        }),
      ),
    ];
    void this.settleAll();
  }

  /** Resolves once the document is read as well as it can be for now. */
  settle(document: vscode.TextDocument): Promise<void> {
    return this.inTurn(document, () => this.decide(document));
  }

  async settleAll(): Promise<void> {
    await Promise.all(vscode.workspace.textDocuments.map((document) => this.settle(document)));
  }

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  private isSource(document: vscode.TextDocument): boolean {
    return document.uri.scheme === 'file' && this.languages.has(document);
  }

  private inTurn(document: vscode.TextDocument, step: () => Promise<void>): Promise<void> {
    if (!this.isSource(document)) return Promise.resolve();
    const turn = (this.turns.get(document) ?? Promise.resolve())
      .then(step)
      .catch((error: unknown) => {
        this.server.log.debug(String(error));
      });
    this.turns.set(document, turn);
    return turn;
  }

  private async decide(document: vscode.TextDocument): Promise<void> {
    const bytes = await storedBytes(document);
    if (document.isClosed || this.decided.get(document)?.equals(bytes)) return;
    this.decided.delete(document);
    if (bytes.every((byte) => byte > 0 && byte < 0x80)) {
      this.decided.set(document, bytes);
    } else if (this.server.isRunning) {
      const encoding = await this.detected(document);
      if (await read(document, bytes, encoding)) this.decided.set(document, bytes);
    } else if (document.getText().includes(LOST) && !isUtf8(bytes)) {
      // The user may type and save before the server is up. Only byte 0x98 is not in Windows-1251.
      await read(document, bytes, bytes.includes(0x98) ? 'cp866' : 'windows1251');
    }
  }

  /** An encoding that the user has set wins over a doubtful guess. */
  private async detected(document: vscode.TextDocument): Promise<string> {
    const found = await this.server.execute('tetra.encoding', { uri: document.uri.toString() });
    const set = vscode.workspace.getConfiguration('files', document).get('encoding', 'utf8');
    if (found?.doubtful && !set.startsWith('utf')) return set;
    return ENCODINGS[found?.encoding ?? ''] ?? document.encoding;
  }
}

export async function storedBytes(document: vscode.TextDocument): Promise<Buffer> {
  return Buffer.from(await vscode.workspace.fs.readFile(document.uri));
}

/**
 * Returns whether the document is now in that encoding. VS Code cannot reopen one that has unsaved
 * edits, so that only gets back the letters which it has lost.
 */
async function read(
  document: vscode.TextDocument,
  bytes: Buffer,
  encoding: string,
): Promise<boolean> {
  if (document.encoding.replace(/bom$/, '') === encoding) return true;
  if (!document.isDirty) {
    await vscode.workspace.openTextDocument(document.uri, { encoding });
    return true;
  }
  const misread = await vscode.workspace.decode(bytes, { encoding: document.encoding });
  const right = await vscode.workspace.decode(bytes, { encoding });
  const edit = new vscode.WorkspaceEdit();
  for (const { start, end, text } of restoreLetters(document.getText(), misread, right)) {
    const range = new vscode.Range(document.positionAt(start), document.positionAt(end));
    edit.replace(document.uri, range, text);
  }
  if (edit.size > 0) await vscode.workspace.applyEdit(edit);
  return false;
}
