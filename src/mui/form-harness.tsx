import { render } from '@testing-library/react';
import userEvent, { type UserEvent } from '@testing-library/user-event';
import { FormProvider, type UseFormProps, type UseFormReturn, useForm } from 'formwright/react';
import { type ReactElement, type ReactNode, StrictMode } from 'react';
import { afterEach, beforeEach, expect, type Mock, vi } from 'vitest';

interface Harness {
  form: UseFormReturn;
  user: UserEvent;
  onValid: Mock;
  submit(): Promise<void>;
}

/** Renders fields in a form that has no `noValidate`, so a native constraint would stop its submit. */
export function renderFields(options: UseFormProps, fields: ReactNode): Harness {
  const user = userEvent.setup({ delay: null });
  const onValid = vi.fn();
  let form: UseFormReturn | undefined;
  function Page(): ReactElement {
    form = useForm(options);
    return (
      <FormProvider {...form}>
        <form onSubmit={form.handleSubmit((values) => onValid(values))}>
          {fields}
          <button type="submit">Send</button>
        </form>
      </FormProvider>
    );
  }
  const { getByText } = render(<Page />, { wrapper: StrictMode });
  return { form: form as UseFormReturn, user, onValid, submit: () => user.click(getByText('Send')) };
}

/** The text that a screen reader gives after an element's name. */
export function descriptionOf(element: Element): string | undefined {
  return document.getElementById(element.getAttribute('aria-describedby') ?? '')?.textContent;
}

/** Fails each test of the file during which React or Material UI complains. */
export function forbidWarnings(): void {
  const warnings: unknown[][] = [];
  beforeEach(() => {
    for (const level of ['error', 'warn'] as const) {
      vi.spyOn(console, level).mockImplementation((...words) => void warnings.push(words));
    }
  });
  afterEach(() => {
    vi.restoreAllMocks();
    expect(warnings.splice(0)).toEqual([]);
  });
}
