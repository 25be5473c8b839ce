import type { IncomingMessage } from 'node:http';
import { BodyBuffer } from '../http/body-buffer';
import { Refusal } from '../http/refusal';

/** The bytes of a Node request. Past the limit the rest is thrown away, so that the client can still be answered. */
export function readStream(request: IncomingMessage, limit: number): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    const buffer = new BodyBuffer(limit, request.headers['content-length']);

    function onData(chunk: Uint8Array): void {
      try {
        buffer.add(chunk);
      } catch (error) {
        request.off('data', onData).off('end', onEnd).off('close', onClose);
        reject(error);
      }
    }
    function onEnd(): void {
      request.off('close', onClose);
      resolve(buffer.bytes());
    }
    function onClose(): void {
      reject(new Refusal('interrupted'));
    }

    if (request.destroyed) onClose();
    else request.on('data', onData).on('end', onEnd).on('close', onClose).resume();
  });
}
