import { render } from '@testing-library/react';
import { useId, version } from 'react';
import { version as domVersion } from 'react-dom';
import { expect, test } from 'vitest';

test('this project renders with React 18', () => {
  const Id = () => useId();
  expect([version, domVersion]).toEqual([expect.stringMatching(/^18\./), expect.stringMatching(/^18\./)]);
  // Only React 18 puts colons around an id.
  expect(render(<Id />).container.textContent).toMatch(/^:r\w+:$/);
});
