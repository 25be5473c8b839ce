import { Refusal } from './refusal';

/** Gathers a body up to a limit. Chunks are copied, so a million tiny ones cost no more memory than a large one. */
export class BodyBuffer {
  private readonly limit: number;
  private storage: Uint8Array = new Uint8Array(0);
  private size = 0;

  /** A declared length can refuse a body before it is read, but never vouches for one. */
  constructor(limit: number, contentLength: string | null | undefined) {
    this.limit = limit;
    this.assertFits(Number(contentLength));
  }

  add(chunk: Uint8Array): void {
    const size = this.size + chunk.length;
    this.assertFits(size);
    if (size > this.storage.length) {
      const larger = new Uint8Array(Math.min(Math.max(size, this.size * 2), this.limit));
      larger.set(this.bytes());
      this.storage = larger;
    }
    this.storage.set(chunk, this.size);
    this.size = size;
  }

  bytes(): Uint8Array {
    return this.storage.subarray(0, this.size);
  }

  private assertFits(size: number): void {
    if (size > this.limit) throw new Refusal('bodySize', { limit: this.limit });
  }
}
