import { randomInt } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:net";

const FIRST = 20_000;
const COUNT = 12_000;

let offset = randomInt(COUNT);

/**
 * For a server that will bind it some seconds later, and again after a restart. The system gives its own free ports to
 * any connection meanwhile, so this comes from below its range.
 */
export async function freePort(): Promise<number> {
  for (let tried = 0; tried < COUNT; tried++) {
    offset = (offset + 1) % COUNT;
    const port = FIRST + offset;
    if (await isFree(port)) {
      return port;
    }
  }
  throw new Error("No port is free.");
}

async function isFree(port: number): Promise<boolean> {
  const probe = createServer().listen(port, "127.0.0.1");
  try {
    await once(probe, "listening");
  } catch {
    return false;
  }
  await once(probe.close(), "close");
  return true;
}
