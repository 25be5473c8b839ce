import { BodyBuffer } from './body-buffer';
import { Refusal } from './refusal';

function wasCancelled(error: unknown): boolean {
  const name = (error as Error | undefined)?.name;
  return name === 'AbortError' || name === 'TimeoutError';
}

/** The bytes of a Fetch body. Reading stops at the first byte past the limit, or when the signal is aborted. */
export async function readBody(message: Request | Response, limit: number, signal?: AbortSignal): Promise<Uint8Array> {
  if (message.bodyUsed) {
    throw new TypeError('The body has already been read. Parse it first, or give the other reader a clone().');
  }
  signal?.throwIfAborted();
  if (!message.body) return new Uint8Array(0);

  const reader = message.body.getReader();
  // Not awaited: cancelling one branch of a cloned body settles only when the other branch ends too.
  const cancel = (): void => void reader.cancel().catch(() => {});
  signal?.addEventListener('abort', cancel);
  try {
    const buffer = new BodyBuffer(limit, message.headers.get('content-length'));
    for (let step = await reader.read(); !step.done; step = await reader.read()) buffer.add(step.value);
    signal?.throwIfAborted();
    return buffer.bytes();
  } catch (error) {
    cancel();
    throw error instanceof Refusal || signal?.aborted || wasCancelled(error) ? error : new Refusal('interrupted');
  } finally {
    signal?.removeEventListener('abort', cancel);
  }
}
