import { array, date, lazy, mixed, number, object, string } from 'formwright';
import { parseResponse } from 'formwright/http';
import { describe, expect, it } from 'vitest';

const place = object({ name: string().required() });

function reply(body: BodyInit | null, type = 'application/json', status = 200) {
  return new Response(body, { status, headers: { 'content-type': type } });
}

describe('what went wrong', () => {
  it.each([
    ['status', 'The server answered with status 503', reply('<html>', 'text/html', 503)],
    ['emptyBody', 'The body is empty, but JSON was expected', reply(null, 'application/json', 204)],
    ['emptyBody', 'The body is empty, but JSON was expected', reply('\ufeff \r\n', 'text/html')],
    ['html', 'The body is an HTML page, but JSON was expected', reply('\n<!DOCTYPE html><p>Sign in')],
    ['html', 'The body is an HTML page, but JSON was expected', reply(Buffer.from('<p>Café', 'latin1'))],
    ['html', 'The body is an HTML page, but JSON was expected', reply('Notice: <b>x</b>', 'text/html')],
    ['json', 'The body is not valid JSON', reply('{"name": s3cret', 'text/html')],
    ['json', 'The body is not valid JSON', reply('<?xml version="1.0"?><place/>', 'application/xml')],
    ['optionality', 'name is a required field', reply('{}')],
  ])('%s: %s', async (type, message, response) => {
    expect(await parseResponse(place, response)).toMatchObject({ success: false, issues: [{ type, message }] });
  });

  it('gives the position of a syntax error, and nothing of the body', async () => {
    const result = await parseResponse(place, reply('{"name": "s3cret",}'));
    expect(result).toMatchObject({ issues: [{ params: { position: 18 } }] });
    expect(JSON.stringify(result)).not.toContain('s3cret');
  });

  it('leaves the body of a bad status for the caller to read', async () => {
    const response = reply('{"issues":[]}', 'application/problem+json', 400);
    expect(await parseResponse(place, response)).toMatchObject({ issues: [{ params: { status: 400 } }] });
    expect(await response.json()).toEqual({ issues: [] });
  });

  it('reports a connection that broke in the body', async () => {
    const body = new ReadableStream({ pull: (controller) => controller.error(new TypeError('terminated')) });
    expect(await parseResponse(place, reply(body))).toMatchObject({ issues: [{ type: 'interrupted' }] });
  });

  it('rejects, and stops waiting for the body, when its signal is aborted', async () => {
    const controller = new AbortController();
    const parsing = parseResponse(place, reply(new ReadableStream()), { signal: controller.signal });
    controller.abort(new Error('Gave up'));
    await expect(parsing).rejects.toThrow('Gave up');
  });

  it('says what it takes when given a promise', async () => {
    await expect(parseResponse(place, Promise.resolve(reply('{}')) as never)).rejects.toThrow(/await fetch/);
  });
});

describe('encodings', () => {
  const json = '{"name":"Café “€”"}';
  const windows1252 = Buffer.from('{"name":"Caf\xe9 \x93\x80\x94"}', 'latin1');

  it.each([
    ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${json}`), 'application/json'],
    ['a byte-order mark against the header', Buffer.from(`\ufeff${json}`), 'application/json; charset=iso-8859-1'],
    ['UTF-16LE with a mark', Buffer.from(`\ufeff${json}`, 'utf16le'), 'application/json; charset=utf-8'],
    ['UTF-16BE with a mark', Buffer.from(`\ufeff${json}`, 'utf16le').swap16(), 'application/json'],
    ['UTF-16LE with no mark', Buffer.from(json, 'utf16le'), 'application/json'],
    ['UTF-16BE with no mark', Buffer.from(json, 'utf16le').swap16(), 'application/json; charset=utf-16'],
    ['declared windows-1252', windows1252, 'application/json;Charset="Windows-1252"'],
    ['UTF-8 declared as ASCII', Buffer.from(json), 'application/json; charset=us-ascii'],
    ['a +json type', Buffer.from(json), 'application/vnd.api+json'],
    ['JSON sent as HTML', Buffer.from(json), 'text/html'],
  ])('%s gives the same as clean UTF-8', async (_, bytes, type) => {
    expect(await parseResponse(place, reply(bytes, type))).toEqual({ success: true, data: { name: 'Café “€”' } });
  });

  it.each([
    ['an undeclared code page', windows1252, 'application/json', 'encoding'],
    ['half a UTF-16 character', Buffer.from(json, 'utf16le').subarray(0, -1), 'application/json', 'encoding'],
    ['bad Shift_JIS', Buffer.from('{"name":"\x83"}', 'latin1'), 'application/json; charset=shift_jis', 'encoding'],
    ['UTF-32', Buffer.from('{\0\0\0}\0\0\0'), 'application/json', 'charset'],
  ])('%s is refused, not garbled', async (_, bytes, type, cause) => {
    expect(await parseResponse(place, reply(bytes, type))).toMatchObject({ issues: [{ type: cause }] });
  });

  it('joins a character that arrives in two chunks', async () => {
    const body = (ReadableStream as any).from(Array.from(Buffer.from(json), (byte) => Uint8Array.of(byte)));
    expect(await parseResponse(place, reply(body))).toMatchObject({ data: { name: 'Café “€”' } });
  });
});

describe('data', () => {
  const visit = object({
    id: number().required(),
    vet: object({ name: string().required(), bio: string().nullable() }).required(),
    channel: mixed().oneOf(['clinic', 'home', null]).nullable(),
    startsAt: date().required(),
  });
  const sent = { id: 7, vet: { name: 'Ada', bio: null, pager: 1 }, channel: 'home', startsAt: '2024-03-04T09:00:00Z' };

  it('is cast and stripped', async () => {
    expect(await parseResponse(visit, Response.json(sent))).toEqual({
      success: true,
      data: { id: 7, vet: { name: 'Ada', bio: null }, channel: 'home', startsAt: new Date(sent.startsAt) },
    });
  });

  it.each([
    ['2024-03-04T09:00:00+01:00', new Date('2024-03-04T08:00:00Z')],
    ['Mon, 04 Mar 2024 09:00:00 GMT', new Date('2024-03-04T09:00:00Z')],
    ['31.01.2024', new Date(2024, 0, 31)],
    [1_700_000_000_000, new Date(1_700_000_000_000)],
  ])('has %j read as a date', async (sent, data) => {
    expect(await parseResponse(date(), Response.json(sent))).toEqual({ success: true, data });
  });

  it.each([
    ['04.03.2024', date(), /is ambiguous/],
    ['room 7', date(), /must be a real date/],
    ['4 5', number(), /must be a number/],
    ['9007199254740993', number(), /too large/],
    [[1, 2], number(), /only one value/],
    ['', number(), /must be a `number` type/],
    ['5', number().strict(), /must be a `number` type/],
  ])('has %j refused, not guessed at', async (value, schema, message) => {
    expect(await parseResponse(object({ value: schema }), Response.json({ value }))).toMatchObject({
      issues: [{ message: expect.stringMatching(message) }],
    });
  });

  it('is checked as it is with strict, and every issue is listed', async () => {
    const result = await parseResponse(visit.omit(['startsAt']), Response.json({ ...sent, id: '7', channel: 'fax' }), {
      strict: true,
    });
    expect(result).toMatchObject({ issues: [{ path: ['id'], type: 'typeError' }, { path: ['channel'] }] });
  });

  it('may be an extended envelope around a recursive schema, with a context', async () => {
    const post: any = object({
      id: number().test('known', 'Unknown post', (id, { options }) => options.context?.ids.includes(id)),
      answers: lazy(() => array(post)),
    });
    const schema = object({ outcome: string().default('ok'), payload: mixed() }).shape({ payload: post });
    const response = Response.json({ payload: { id: 1, answers: [{ id: 2, answers: [{ id: 3 }] }] } });
    expect(await parseResponse(schema, response, { context: { ids: [1, 2] } })).toMatchObject({
      issues: [{ path: ['payload', 'answers', 0, 'answers', 0, 'id'], message: 'Unknown post' }],
    });
  });
});
