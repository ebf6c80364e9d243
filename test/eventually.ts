import { setTimeout as sleep } from "node:timers/promises";

/** Repeats a check until it stops throwing, and returns what it returns. */
export async function eventually(check, timeout = 20_000) {
  const deadline = Date.now() + timeout;
  for (;;) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(50);
    }
  }
}
