import * as vscode from 'vscode';
import type { Call } from '../server/protocol';

const LONGEST_ARGUMENT = 60;

/** The function and the start of the argument, which leaves room for the result. */
export function summaryOf(call: Call): string {
  return asLabel(`${call.function} ${cut(call.argument, LONGEST_ARGUMENT)}`.trim());
}

/** A failure that has passed through some calls is unreadable, so only the tooltip has it. */
export function outcomeOf({ failed, result }: Call): string {
  if (failed) return `✗ ${vscode.l10n.t('fails')}`;
  if (result === null) return vscode.l10n.t('does not return');
  return `⇒ ${asLabel(result) || vscode.l10n.t('/* empty */')}`;
}

/** One line, in which `$(name)` stays text instead of becoming an icon. */
export function asLabel(text: string): string {
  return text.replace(/\s*\n\s*/g, ' ').replaceAll('$(', '$\u200b(');
}

function cut(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length).replace(/[\uD800-\uDBFF]$/, '')}…`;
}
