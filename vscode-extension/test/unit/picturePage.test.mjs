import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { figureAt, picturePage } from '../../src/views/picturePage.ts';

describe('the page of pictures', () => {
  it('keeps captions as text and pictures as images', () => {
    const page = picturePage([{ line: 0, caption: 'a<b & "c', svg: '<svg></svg>' }], 0, '<i>');
    assert.match(page, /<figcaption>a&#60;b &#38; &#34;c</);
    assert.match(page, /src="data:image\/svg\+xml;base64,PHN2Zz48L3N2Zz4="/);
    assert.doesNotMatch(page, /<svg|<i>/);
  });

  it('takes the picture at or above the cursor', () => {
    const figures = [{ line: 2 }, { line: 5 }];
    const lines = [0, 2, 4, 5, 9].map((line) => figureAt(figures, line).line);
    assert.deepEqual(lines, [2, 2, 2, 5, 5]);
  });
});
