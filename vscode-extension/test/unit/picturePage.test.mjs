import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { picturePage } from '../../src/views/picturePage.ts';

describe('the page of pictures', () => {
  it('keeps captions as text and pictures as images', () => {
    const page = picturePage([{ caption: 'a<b & "c', svg: '<svg></svg>' }], '<i>');
    assert.match(page, /<figcaption>a&#60;b &#38; &#34;c</);
    assert.match(page, /src="data:image\/svg\+xml;base64,PHN2Zz48L3N2Zz4="/);
    assert.doesNotMatch(page, /<svg|<i>/);
  });
});
