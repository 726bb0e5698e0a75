import { runnerImport } from "vite";

// Three stand-ins that make simulated storage cheaper. None changes what the engine sees.

// Dexie tells other tabs of each write, and here there are none.
delete globalThis.BroadcastChannel;

// fake-indexeddb throws one for every index that a record is not in, and Node's own records a stack each time.
globalThis.DOMException = class DOMException {
  constructor(message, name) {
    Object.assign(this, { message, name });
  }
};
Object.setPrototypeOf(DOMException.prototype, Error.prototype);

// The engine stores plain data only.
globalThis.structuredClone = function clone(value) {
  if (typeof value !== "object" || value === null) {
    return value;
  }
  const copy = Array.isArray(value) ? [] : {};
  for (const key of Object.keys(value)) {
    copy[key] = clone(value[key]);
  }
  return copy;
};

const { module } = await runnerImport("./simulator/main.ts");
process.exit(await module.main(process.argv.slice(2)));
