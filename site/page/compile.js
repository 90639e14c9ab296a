// Unpacks and compiles the module while it arrives.

const GZIP_FIRST_BYTE = 0x1f;

/**
 * @param {ReadableStream<Uint8Array<ArrayBuffer>>} bytes gzip, or plain where a host has unpacked it on the way
 * @param {object} [watcher]
 * @param {(chunk: Uint8Array<ArrayBuffer>, isPacked: boolean) => void} [watcher.onChunk]
 * @param {() => void} [watcher.onEnd]
 */
export async function compile(bytes, { onChunk, onEnd } = {}) {
  const reader = bytes.getReader();
  const first = await reader.read();
  const isPacked = first.value?.[0] === GZIP_FIRST_BYTE;
  /** @param {ReadableStreamReadResult<Uint8Array<ArrayBuffer>>} read @param {ReadableStreamDefaultController} out */
  const pass = ({ done, value }, out) => {
    if (done) {
      onEnd?.();
      out.close();
    } else {
      onChunk?.(value, isPacked);
      out.enqueue(value);
    }
  };
  const whole = new ReadableStream({
    start: (out) => pass(first, out),
    pull: async (out) => pass(await reader.read(), out),
  });
  const wasm = isPacked ? whole.pipeThrough(new DecompressionStream("gzip")) : whole;
  return WebAssembly.compileStreaming(new Response(wasm, { headers: { "Content-Type": "application/wasm" } }));
}
