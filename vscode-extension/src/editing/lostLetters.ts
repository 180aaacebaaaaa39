/** What a decoder puts for bytes that it cannot read. */
export const LOST = '\ufffd';

export interface Replacement {
  start: number;
  end: number;
  text: string;
}

/** However the bytes of a code page are read, these runs come in the same number and order. */
const RUN = /\P{ASCII}+/gu;
const MOST_COMPARED = 200;

/**
 * Mends a text that was edited after its file had been misread. Runs that were lost alike are told
 * apart by the text around them.
 *
 * @param misread the file as it was shown
 * @param right the file in its true encoding
 */
export function restoreLetters(edited: string, misread: string, right: string): Replacement[] {
  const shown = [...misread.matchAll(RUN)];
  const stored = right.match(RUN) ?? [];
  if (shown.length !== stored.length) return [];
  return [...edited.matchAll(RUN)].flatMap(({ 0: run, index: start }) => {
    if (!run.includes(LOST)) return [];
    let best = { agreement: 0, text: run };
    shown.forEach(({ 0: other, index }, number) => {
      if (other !== run) return;
      const agreeing = (step: number): number => {
        let count = 0;
        const agrees = (at: number): boolean => edited[start + at] === misread[index + at];
        while (count < MOST_COMPARED && agrees(count * step)) count++;
        return count;
      };
      const agreement = agreeing(1) + agreeing(-1);
      if (agreement > best.agreement) best = { agreement, text: stored[number] ?? run };
    });
    return best.text === run ? [] : [{ start, end: start + run.length, text: best.text }];
  });
}
