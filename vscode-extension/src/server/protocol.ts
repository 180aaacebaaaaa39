// What the server offers beyond standard LSP.
import * as vscode from 'vscode';
import type { Position, Range } from 'vscode-languageclient';

export interface Reply {
  status: 'ok' | 'rejected' | 'failed' | 'limit';
  value?: string | null;
  output?: string;
  diagnostics: { severity: string; message: string }[];
}

export interface EvaluateRequest {
  uri: string;
  expr?: string;
  range?: Range;
  show?: boolean;
}

export interface RunRequest {
  uri: string;
  call?: string;
  arg?: string;
  expr?: string;
}

export interface Place {
  uri: string;
  position?: Position;
}

export interface Overload {
  rank?: number | null;
  signature?: string | null;
  uri: string;
  range: Range;
  /** The call at the position that was asked about resolves to it. */
  chosen?: boolean;
}

export interface OverloadedFunction {
  name: string;
  /** Signatures tell the overloads apart, and a rank is only a position. */
  bySignature?: boolean;
  overloads: Overload[];
}

export interface Example {
  range: Range;
  expr: string;
  expected?: string | null;
  reply?: Reply;
  passed?: boolean;
}

export interface Program {
  entryPoint?: string | null;
  /** A run executes the top-level statements. */
  script?: boolean;
  functions: { name: string; signature: string }[];
}

export interface Gallery {
  pictures: { range: Range; expr: string; svg: string }[];
  hasErrors: boolean;
}

export interface GraphRequest extends Place {
  function?: string;
  arg?: string;
  /** It wins over the file's own. */
  schedule?: string;
}

export interface Graph {
  svg: string;
  function: string;
  /** The source of each node, by the index in its `data-node`. */
  places: { uri: string; range: Range }[];
  /** Whether it has the values of some call. */
  hasCall: boolean;
  /** For the page's tick player, if the schedule has ticks. */
  playback?: object;
}

export interface Call {
  id: number;
  parent: number | null;
  function: string;
  argument: string;
  /** Null if it never returned. */
  result: string | null;
  failed: boolean;
  children: number;
  /** Where its function's name is. */
  uri: string;
  range: Range;
}

export interface Page<T> {
  total: number;
  calls: T[];
  truncated?: boolean;
}

export interface ExampleLine {
  uri: string;
  line: number;
}

export interface CallId extends ExampleLine {
  id: number;
}

export interface ShownCall {
  function: string;
  call: Call;
  index: number;
  count: number;
  exact: boolean;
  example: ExampleLine & { expression: string };
  examples: (ExampleLine & { expression: string })[];
}

interface Paging {
  start?: number;
  count?: number;
}

/** Each command of `workspace/executeCommand`, with its one argument and its result. */
export interface Commands {
  'tetra.callAt': { argument: Place; result: ShownCall | null };
  'tetra.calls': {
    argument: ExampleLine & Paging & { parent?: number; function?: string };
    result: Page<Call>;
  };
  'tetra.findCalls': {
    argument: Place & Paging & { text?: string };
    result: Page<Call & { index: number }> | null;
  };
  'tetra.moveCall': { argument: Place & { to: string }; result: Call | null };
  'tetra.selectCall': { argument: CallId; result: Call | null };
  'tetra.unreached': { argument: { uri: string }; result: Range[] };
  'tetra.debug': { argument: RunRequest; result: object | null };
  'tetra.encoding': {
    argument: { uri: string };
    result: { encoding: string; doubtful: boolean } | null;
  };
  'tetra.errors': { argument: { uri: string }; result: { range: Range; message: string }[] };
  'tetra.evaluate': { argument: EvaluateRequest; result: Reply };
  'tetra.examples': { argument: { uri: string; run?: boolean }; result: Example[] };
  'tetra.functions': { argument: { uri: string }; result: Program };
  'tetra.openPicture': { argument: EvaluateRequest; result: { uri?: string } };
  'tetra.pictures': { argument: { uri: string }; result: Gallery };
  'tetra.graph': { argument: GraphRequest; result: Graph };
  'tetra.showGraph': { argument: GraphRequest; result: { uri: string } };
  'tetra.overloads': { argument: Place; result: OverloadedFunction[] };
  'tetra.run': { argument: RunRequest; result: { exit: number } };
  'tetra.showOverloads': { argument: Place; result: null };
}

export function toRange({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

export function fromRange({ start, end }: vscode.Range): Range {
  return {
    start: { line: start.line, character: start.character },
    end: { line: end.line, character: end.character },
  };
}

export function cursorOf({ document, selection }: vscode.TextEditor): Place {
  return { uri: document.uri.toString(), position: fromRange(selection).start };
}

/** Says why an evaluation gave no value. */
export function problemOf(reply: Reply): string {
  const errors = reply.diagnostics.filter((diagnostic) => diagnostic.severity === 'error');
  return (errors.length > 0 ? errors : reply.diagnostics).map(({ message }) => message).join('\n');
}
