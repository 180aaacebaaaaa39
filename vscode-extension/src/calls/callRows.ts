// The rows of the Calls tree.
import * as vscode from 'vscode';
import type { Call, ExampleLine } from '../server/protocol';
import type { Server } from '../server/server';
import { asLabel, outcomeOf, summaryOf } from './callText';

const PAGE = 100;
const { Collapsed, Expanded, None } = vscode.TreeItemCollapsibleState;

/** A row with calls under it. It asks for them a page at a time, and not before it is opened. */
export abstract class Branch extends vscode.TreeItem {
  declare id: string;
  abstract readonly example: ExampleLine;
  abstract readonly parent: Branch | undefined;
  abstract readonly depth: number;
  /** 0 for an example. */
  protected abstract readonly callId: number;

  private readonly loaded: CallRow[] = [];
  private loading: Promise<void> | undefined;
  private rest: { count: number; isExact: boolean } | undefined;
  /** A selected call that lies beyond the loaded pages, or too deep to show all its callers. */
  private pinned: CallRow | undefined;

  async rows(server: Server): Promise<Row[]> {
    await (this.loading ??= this.loadPage(server));
    const more = this.rest ? [new MoreRow(this, this.rest.count, this.rest.isExact)] : [];
    return [...this.loaded, ...more, ...(this.pinned ? [this.pinned] : [])];
  }

  loadMore(server: Server): Promise<void> {
    return (this.loading = Promise.resolve(this.loading).then(() => this.loadPage(server)));
  }

  /** Looks only among the rows that are already made. */
  find(id: number): CallRow | undefined {
    for (const row of [...this.loaded, ...(this.pinned ? [this.pinned] : [])]) {
      const found = row.call.id === id ? row : row.find(id);
      if (found) return found;
    }
    return undefined;
  }

  /** The row of a call that was made inside this one. `onPin` hears if it had to be added. */
  async rowOf(call: Call, server: Server, onPin: (branch: Branch) => void): Promise<CallRow> {
    await this.rows(server);
    const listed = [...this.loaded, this.pinned].find((row) => row?.call.id === call.id);
    if (listed) return listed;
    this.pinned = new CallRow(this, call, (call.parent ?? 0) !== this.callId);
    onPin(this);
    return this.pinned;
  }

  private async loadPage(server: Server): Promise<void> {
    const page = await server.tryTo('tetra.calls', {
      ...this.example,
      parent: this.callId,
      start: this.loaded.length,
      count: PAGE,
    });
    if (!page) return;
    for (const call of page.calls) {
      const pinned = this.pinned?.call.id === call.id ? this.pinned : undefined;
      if (pinned) this.pinned = undefined;
      this.loaded.push(pinned ?? new CallRow(this, call, false));
    }
    const count = page.total - this.loaded.length;
    this.rest = count > 0 ? { count, isExact: !page.truncated } : undefined;
  }
}

export class ExampleRow extends Branch {
  readonly parent = undefined;
  readonly depth = 0;
  protected readonly callId = 0;

  /** Its id leaves out the line and the text, so that it stays open through edits. */
  constructor(
    readonly example: ExampleLine,
    expression: string,
    index: number,
  ) {
    super(asLabel(expression), index === 0 ? Expanded : Collapsed);
    this.id = `${example.uri}#${index}`;
    this.description = vscode.l10n.t('line {0}', example.line + 1);
    this.iconPath = new vscode.ThemeIcon('beaker');
  }
}

export class CallRow extends Branch {
  readonly example: ExampleLine;
  readonly depth: number;
  protected readonly callId: number;

  constructor(
    readonly parent: Branch,
    readonly call: Call,
    skipsCallers: boolean,
  ) {
    super(`${skipsCallers ? '… ' : ''}${summaryOf(call)}`, call.children > 0 ? Collapsed : None);
    this.example = parent.example;
    this.depth = parent.depth + 1;
    this.callId = call.id;
    this.id = `${parent.id}/${call.id}`;
    this.description = outcomeOf(call);
    this.tooltip = [
      `${call.function} ${call.argument}`,
      call.result === null ? outcomeOf(call) : `⇒ ${call.result}`,
      ...(skipsCallers ? [vscode.l10n.t('The calls that lead to this one are left out.')] : []),
    ].join('\n');
    this.command = { command: 'tetra.callsView.select', title: '', arguments: [this] };
  }
}

export class MoreRow extends vscode.TreeItem {
  constructor(
    readonly parent: Branch,
    count: number,
    isExact: boolean,
  ) {
    super(vscode.l10n.t('Show more'));
    this.id = `${parent.id}/more`;
    this.description = vscode.l10n.t('{0} left', `${count}${isExact ? '' : '+'}`);
    this.iconPath = new vscode.ThemeIcon('ellipsis');
    this.command = { command: 'tetra.callsView.more', title: '', arguments: [parent] };
  }
}

export type Row = Branch | MoreRow;
