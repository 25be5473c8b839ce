import { act, fireEvent, screen } from '@testing-library/react';

export async function fill(label: string, value: string): Promise<void> {
  await act(async () => fireEvent.input(screen.getByLabelText(label), { target: { value } }));
}

export async function press(text: string): Promise<void> {
  await act(async () => fireEvent.click(screen.getByText(text)));
}

export async function submit(): Promise<void> {
  await act(async () => fireEvent.submit(document.forms[0] as HTMLFormElement));
}

export function alerts(): (string | null)[] {
  return screen.queryAllByRole('alert').map(({ textContent }) => textContent);
}
