import { array, boolean, discriminatedUnion, file, lazy, literal, number, object, string } from 'formwright';
import { parseFormData } from 'formwright/http';
import { describe, expect, it } from 'vitest';

function form(...entries: [string, string | File][]) {
  const formData = new FormData();
  for (const [name, value] of entries) formData.append(name, value);
  return formData;
}

const photo = new File(['pixels'], 'cat.png', { type: 'image/png' });
const noFile = new File([], '', { type: 'application/octet-stream' });

describe('checkboxes', () => {
  it('are false when missing, even against a default of true or with no sibling sent', async () => {
    const schema = object({
      news: boolean().default(true),
      privacy: object({ share: boolean() }),
      later: lazy(() => boolean()),
      rows: array(object({ name: string(), done: boolean() })),
    });
    expect(await parseFormData(schema, form(['rows[0].name', 'Pack']))).toEqual({
      success: true,
      data: { news: false, privacy: { share: false }, later: false, rows: [{ name: 'Pack', done: false }] },
    });
  });

  it('are false in the branch of a union that was chosen', async () => {
    const schema = discriminatedUnion('kind', [
      object({ kind: literal('cat'), indoor: boolean() }),
      object({ kind: literal('dog'), trained: boolean() }),
    ]);
    expect(await parseFormData(schema, form(['kind', 'dog']))).toEqual({
      success: true,
      data: { kind: 'dog', trained: false },
    });
  });

  it('are false for the conditions that read them', async () => {
    const schema = object({ same: boolean(), other: string().when('same', { is: false, then: (s) => s.required() }) });
    expect(await parseFormData(schema, form())).toMatchObject({ issues: [{ path: ['other'] }] });
  });

  it('are false in a group that has a default, whose other values apply', async () => {
    const schema = object({ mail: object({ weekly: boolean(), hour: number() }).default({ weekly: true, hour: 9 }) });
    expect(await parseFormData(schema, form())).toEqual({ success: true, data: { mail: { weekly: false, hour: 9 } } });
  });

  it('do not bring an optional group into being', async () => {
    const schema = object({ gift: object({ wrapped: boolean() }).default(undefined) });
    expect(await parseFormData(schema, form())).toEqual({ success: true, data: {} });
  });

  it('override the hidden input before them', async () => {
    const result = await parseFormData(object({ agreed: boolean() }), form(['agreed', '0'], ['agreed', '1']));
    expect(result).toEqual({ success: true, data: { agreed: true } });
  });
});

describe('files', () => {
  const schema = object({ avatar: file(), photos: array(file()) });

  it('are absent when the input was left empty', async () => {
    expect(await parseFormData(schema, form(['avatar', noFile], ['photos[]', noFile]))).toEqual({
      success: true,
      data: {},
    });
  });

  it('are kept when chosen, even if empty, and one fills an array', async () => {
    const result = await parseFormData(schema, form(['avatar', new File([], 'empty.txt')], ['photos', photo]));
    expect(result).toMatchObject({ data: { avatar: { name: 'empty.txt' }, photos: [{ name: 'cat.png' }] } });
  });

  it('never become the text "[object File]"', async () => {
    expect(await parseFormData(object({ name: string() }), form(['name', photo]))).toMatchObject({
      issues: [{ path: ['name'], type: 'typeError' }],
    });
  });
});

describe('parseFormData', () => {
  it('runs async tests and returns the values as typed beside the issues', async () => {
    const schema = object({
      name: string().test('free', 'Taken', async (name) => name !== 'ada'),
      order: object({ total: number() }),
    });
    expect(
      await parseFormData(schema, form(['name', 'ada'], ['order.total', '1,5x'], ['csrf', 'token'])),
    ).toMatchObject({
      issues: [{ path: ['name'], message: 'Taken' }, { path: ['order', 'total'] }],
      values: { name: 'ada', order: { total: '1,5x' } },
    });
  });

  it('says what it takes when given something else', async () => {
    await expect(parseFormData(object(), {} as never)).rejects.toThrow(/takes a FormData/);
  });
});
