// @vitest-environment node

import { useForm } from 'formwright/react';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';

import { ServerPage } from './server-page';

afterEach(() => vi.restoreAllMocks());

test('a server renders defaults and constraints, with no warning', () => {
  const complaints = vi.spyOn(console, 'error');
  const html = renderToString(<ServerPage />);
  expect(html).toContain('<output>Walk,first,false,false</output>');
  expect(html).toMatch(/<input[^>]* required=""/);
  expect(html).toMatch(/<input[^>]* value="first"/);
  expect(complaints).not.toHaveBeenCalled();
});

test("a server's form can be posted and validated by the browser alone", () => {
  const [tag] = renderToString(<ServerPage />).match(/<form[^>]*>/);
  expect([tag.includes('action="/save"'), tag.includes('method="post"'), /novalidate/i.test(tag)]).toEqual([
    true,
    true,
    false,
  ]);
});

test('a server does not load async defaults', () => {
  const defaultValues = vi.fn(async () => ({}));
  const Page = () => String(useForm({ defaultValues }).formState.isLoading);
  expect([renderToString(<Page />), defaultValues.mock.calls]).toEqual(['true', []]);
});

test('a server renders the values and errors options', () => {
  function Page() {
    const { watch, formState } = useForm({ values: { a: 'given' }, errors: { a: { type: 'server' } } });
    return `${watch('a')} ${formState.errors.a.type}`;
  }
  expect(renderToString(<Page />)).toBe('given server');
});
