import * as vscode from 'vscode';
import type { Call, ExampleLine, Place, ShownCall } from '../server/protocol';
import type { Server } from '../server/server';
import { Latest } from '../views/latest';
import { asLabel, outcomeOf } from './callText';

const PAGE = 1000;

interface Choice extends vscode.QuickPickItem {
  select?: () => Promise<unknown>;
}

/** Offers the calls of the function at a place, in a list that can be searched. */
export async function chooseCall(server: Server, place: Place): Promise<void> {
  const shown = await server.execute('tetra.callAt', place);
  if (!shown) {
    // The server explains why there is none.
    await server.execute('tetra.moveCall', { ...place, to: 'choose' });
    return;
  }
  const { example } = shown;
  const start = shown.count > PAGE ? Math.max(0, shown.index - PAGE / 2) : 0;
  const picker = vscode.window.createQuickPick<Choice>();
  const searching = new Latest(0);
  let searched: string | undefined;

  const list = (text: string): void => {
    searched = text;
    picker.busy = true;
    searching.run(async (token) => {
      const request = { ...place, text, start: text ? 0 : start, count: PAGE };
      const page = await server.tryTo('tetra.findCalls', request, token);
      if (token.isCancellationRequested) return;
      const calls = page?.calls ?? [];
      picker.items = [
        ...calls.map((call) => choiceOf(server, example, call)),
        ...otherExamples(server, shown),
      ];
      const current = picker.items[calls.findIndex(({ id }) => id === shown.call.id)];
      if (current && !picker.value) picker.activeItems = [current];
      picker.busy = false;
    });
  };

  picker.title = vscode.l10n.t(
    'Calls of {0} in {1}: {2}',
    shown.function,
    asLabel(example.expression),
    `${shown.count}${shown.exact ? '' : '+'}`,
  );
  // While all calls fit in the list, VS Code's own search serves, and it also finds results.
  const isWhole = shown.exact && shown.count <= PAGE;
  picker.placeholder = isWhole
    ? vscode.l10n.t('Search by number, argument or result')
    : vscode.l10n.t('The list shows only some calls. Search them all by number or argument');
  picker.matchOnDescription = true;
  picker.onDidChangeValue((value) => {
    if (!isWhole && value.trim() !== searched) list(value.trim());
  });
  picker.onDidAccept(async () => {
    const select = picker.selectedItems[0]?.select;
    if (!select) return;
    picker.hide();
    await select();
  });
  picker.onDidHide(() => {
    searching.dispose();
    picker.dispose();
  });
  picker.show();
  list('');
}

function choiceOf(
  server: Server,
  { uri, line }: ExampleLine,
  call: Call & { index: number },
): Choice {
  return {
    label: asLabel(`${call.index}: ${call.function} ${call.argument}`),
    description: outcomeOf(call),
    select: () => server.tryTo('tetra.selectCall', { uri, line, id: call.id }),
  };
}

function otherExamples(server: Server, shown: ShownCall): Choice[] {
  const choices = shown.examples
    .filter(({ uri, line }) => uri !== shown.example.uri || line !== shown.example.line)
    .map(({ uri, line, expression }) => ({
      label: asLabel(expression),
      description: vscode.l10n.t('line {0}', line + 1),
      async select(): Promise<void> {
        const page = await server.tryTo('tetra.calls', { uri, line, function: shown.function });
        const calls = page?.calls ?? [];
        const call = calls.find((each) => isSameOverload(each, shown.call)) ?? calls[0];
        if (call) await server.tryTo('tetra.selectCall', { uri, line, id: call.id });
      },
    }));
  const heading = {
    label: vscode.l10n.t('other examples'),
    kind: vscode.QuickPickItemKind.Separator,
  };
  return choices.length > 0 ? [heading, ...choices] : [];
}

function isSameOverload(one: Call, other: Call): boolean {
  return one.uri === other.uri && one.range.start.line === other.range.start.line;
}
