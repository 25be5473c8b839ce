import type { Issue, Result } from 'formwright';

/** Sends a form's values. The result is the server's message, or issues that `setIssues` can put on the fields. */
export async function post(url: string, values: unknown, headers?: Record<string, string>): Promise<Result<string>> {
  try {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json', ...headers },
      body: JSON.stringify(values),
    });
    const { message, issues }: { message: string; issues?: Issue[] } = await response.json();
    if (response.ok) return { success: true, data: message };
    if (issues) return { success: false, issues };
  } catch {
    // A network failure and an answer that is not JSON mean the same to the user.
  }
  const message = 'The server did not answer. Your entries are still here, so please try again.';
  return { success: false, issues: [{ path: [], type: 'server', message }] };
}
