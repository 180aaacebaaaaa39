/** A replacement of `length` characters at `offset`. */
export interface Change {
  offset: number;
  length: number;
  text: string;
}

/** A part of the text, by distances from its end, which typing before it does not change. */
interface Part {
  from: number;
  to: number;
  /** The user has typed it again, so it is to be deleted. */
  isSurplus: boolean;
}

const PAIRS = ['()', '[]', '{}', '<>'];
const CLOSER = /^\s*([)\]}>])$/;

/**
 * The closing brackets that the editor has put ahead of a user who types straight on. VS Code lets
 * the user type over one only while both brackets are on one line; after Enter it would be doubled.
 */
export class PendingClosers {
  /** The nearest to the cursor comes first. */
  private ahead: Part[] = [];

  /** The next thing to delete from a text of this length. */
  surplus(length: number): { start: number; end: number } | undefined {
    const part = this.ahead.find(({ isSurplus }) => isSurplus);
    return part && { start: length - part.from, end: length - part.to };
  }

  forget(): void {
    this.ahead = [];
  }

  /** Takes a change, and the text that it led to. */
  follow({ offset, length, text }: Change, after: string): void {
    const rest = after.length - offset - text.length;
    const deleted = this.ahead.find(({ from, to }) => to === rest && from - to === length);
    if (deleted?.isSurplus && text === '') {
      this.ahead = this.ahead
        .filter((part) => part !== deleted)
        .map((part) =>
          part.to < rest ? part : { ...part, from: part.from - length, to: part.to - length },
        );
      return;
    }
    const [nearest] = this.ahead;
    if (nearest && rest < nearest.from) {
      // The editor itself has typed over it, or has deleted it with its opener.
      if (rest === nearest.to) this.ahead.shift();
      else this.forget();
    } else {
      this.typeBefore(rest, text, after);
    }
    if (PAIRS.includes(text)) this.ahead.unshift({ from: rest + 1, to: rest, isSurplus: false });
  }

  private typeBefore(rest: number, text: string, after: string): void {
    let gap = '';
    let from = rest;
    for (const [index, part] of this.ahead.entries()) {
      gap += after.slice(after.length - from, after.length - part.from);
      from = part.to;
      if (part.isSurplus) continue;
      if (gap.trim() === '' && CLOSER.exec(text)?.[1] === after.at(-part.from)) {
        this.ahead.splice(0, index + 1, { from: rest, to: part.to, isSurplus: true });
      } else if (!/^['"]?\s*$/.test(gap)) {
        // The user has gone elsewhere.
        this.ahead = this.ahead.filter(({ isSurplus }) => isSurplus);
      }
      return;
    }
  }
}
