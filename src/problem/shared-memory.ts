/** Arrays made here are posted to workers without a copy. */
function sharedBuffer(bytes: number): ArrayBufferLike {
  return typeof SharedArrayBuffer === "undefined" ? new ArrayBuffer(bytes) : new SharedArrayBuffer(bytes);
}

export function sharedFloats(length: number): Float64Array {
  return new Float64Array(sharedBuffer(8 * length));
}

export function sharedInts(length: number): Int32Array {
  return new Int32Array(sharedBuffer(4 * length));
}
