import * as vscode from 'vscode';
import type { Middleware } from 'vscode-languageclient';
import { withoutLinks } from '../views/plainText';
import type { Snippets } from './snippets';
import type { Storage } from './storage';

/** Adds snippets to the server's suggestions, and holds back its edits that would lose text. */
export function editingMiddleware(storage: Storage, snippets: Snippets): Middleware {
  return {
    async provideCompletionItem(document, position, context, token, next) {
      const found = (await next(document, position, context, token)) ?? [];
      const names = Array.isArray(found) ? found : found.items;
      const isTriggered = context.triggerKind === vscode.CompletionTriggerKind.TriggerCharacter;
      const others = isTriggered ? [] : snippets.at(document, position);
      return new vscode.CompletionList(
        [...names, ...others, ...unmatchable(document, position)],
        true,
      );
    },
    async provideRenameEdits(document, position, name, token, next) {
      // The server will not edit a closed file in a code page, since an editor might misread it.
      const uses = await vscode.commands.executeCommand<vscode.Location[]>(
        'vscode.executeReferenceProvider',
        document.uri,
        position,
      );
      for (const uri of new Set(uses.map((use) => use.uri.toString())))
        await storage.open(vscode.Uri.parse(uri));
      const edit = await next(document, position, name, token);
      const objection = edit && (await storage.objectionTo(edit));
      if (objection) throw new Error(withoutLinks(objection));
      return edit;
    },
    async provideCodeActions(document, range, context, token, next) {
      const actions = await next(document, range, context, token);
      for (const action of actions ?? []) {
        if (!(action instanceof vscode.CodeAction) || !action.edit) continue;
        const reason = await storage.objectionTo(action.edit);
        if (reason) action.disabled = { reason: withoutLinks(reason) };
      }
      return actions;
    },
  };
}

/** After an empty list VS Code asks no more until the next word. An item that it hides prevents that. */
function unmatchable(
  document: vscode.TextDocument,
  position: vscode.Position,
): vscode.CompletionItem[] {
  const isInWord = document.getWordRangeAtPosition(position)?.start.isBefore(position);
  return isInWord ? [new vscode.CompletionItem(' ')] : [];
}
