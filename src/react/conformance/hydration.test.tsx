import { fireEvent, render } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { afterEach, expect, test, vi } from 'vitest';
import { input, rows, run, shown, type } from './harness';
import { ServerPage } from './server-page';

afterEach(() => vi.restoreAllMocks());

test("a server's markup hydrates with no mismatch, into a working form", async () => {
  const onSubmit = vi.fn();
  const container = document.body.appendChild(document.createElement('div'));
  const complaints = vi.spyOn(console, 'error').mockImplementation(() => {});
  container.innerHTML = renderToString(<ServerPage onSubmit={onSubmit} />);
  // With a window present, React 18's server renderer complains of layout effects that a real server never meets.
  complaints.mockClear();
  const served = input('title');

  await run(() => render(<ServerPage onSubmit={onSubmit} />, { container, hydrate: true }));
  expect([input('title') === served, shown(), complaints.mock.calls]).toEqual([true, ['Walk', 'first'], []]);
  await type('rows.0.text', 'typed');
  await run(() => fireEvent.submit(document.forms[0]));
  expect(onSubmit).toHaveBeenCalledWith({ title: 'Walk', ...rows('typed') });
});
