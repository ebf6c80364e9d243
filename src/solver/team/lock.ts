/** Runs `work` while holding the lock at words[index], which is shared between workers. */
export function withLock<T>(words: Int32Array, index: number, work: () => T): T {
  while (Atomics.compareExchange(words, index, 0, 1) !== 0) Atomics.wait(words, index, 1, 5);
  try {
    return work();
  } finally {
    Atomics.store(words, index, 0);
    Atomics.notify(words, index, 1);
  }
}
