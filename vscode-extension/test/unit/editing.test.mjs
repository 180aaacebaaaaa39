import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { restoreLetters } from '../../src/editing/lostLetters.ts';
import { PendingClosers } from '../../src/editing/pendingClosers.ts';

describe('a text that was edited while it was misread', () => {
  it('gets back its letters and keeps the edits', () => {
    const lost = (count) => '\ufffd'.repeat(count);
    let text = ` b << "${lost(3)}";\nc << "я"`;
    const replacements = restoreLetters(
      text,
      `a << "${lost(3)}"; b << "${lost(3)}"`,
      'a << "три"; b << "нет"',
    );
    for (const { start, end, text: letters } of replacements.reverse())
      text = text.slice(0, start) + letters + text.slice(end);
    assert.equal(text, ' b << "нет";\nc << "я"');
  });
});

/** Each step is a text that is put in at `|`, where the cursor then stands, or else after it. */
function type(steps, { deletesAtOnce = true, after = '' } = {}) {
  const closers = new PendingClosers();
  let text = after;
  let cursor = 0;
  const change = (offset, length, put) => {
    text = text.slice(0, offset) + put + text.slice(offset + length);
    closers.follow({ offset, length, text: put }, text);
  };
  const deleteSurplus = () => {
    const surplus = closers.surplus(text.length);
    if (surplus) change(surplus.start, surplus.end - surplus.start, '');
  };
  for (const step of steps) {
    if (typeof step === 'number') {
      cursor = step;
      continue;
    }
    change(cursor, 0, step.replace('|', ''));
    cursor += step.includes('|') ? step.indexOf('|') : step.length;
    if (deletesAtOnce) deleteSurplus();
  }
  while (closers.surplus(text.length)) deleteSurplus();
  return text;
}

describe('a closing bracket that the editor has put on a later line', () => {
  for (const deletesAtOnce of [true, false]) {
    it(`is typed over, ${deletesAtOnce ? 'slowly' : 'faster than it is deleted'}`, () => {
      const steps = [
        '{|}',
        '(|)',
        '\n|\n',
        'a',
        '\n',
        ')',
        ':',
        'f',
        '}',
        ';',
        '{|}',
        '\n|\n',
        '}',
      ];
      assert.equal(type(steps, { deletesAtOnce, after: '\nb' }), '{(\na\n):f};{\n}\nb');
    });
  }

  it('stays once the user has gone elsewhere', () => {
    assert.equal(type(['{|}', '\n|\n', 'a', 2, '{', 4, '}']), '{\n{a}\n}');
  });

  it('is told from one that was there before', () => {
    assert.equal(type(['a', '}'], { after: '\n}' }), 'a}\n}');
  });
});
