// Unpacks and compiles the module while it arrives.

/**
 * @param {ReadableStream<Uint8Array<ArrayBuffer>>} packed
 * @param {string} glue the address of the module's JavaScript, which has the unpacker too
 */
export async function compile(packed, glue) {
  const { XzReadableStream } = await import(glue);
  const headers = { "Content-Type": "application/wasm" };
  return WebAssembly.compileStreaming(new Response(new XzReadableStream(packed), { headers }));
}
