// The few built-ins that Flux uses and its oldest browsers lack. `build/oldestBrowsers.ts` finds any other.

function supply(owner: object, name: string, value: unknown) {
  if (!(name in owner)) {
    Object.defineProperty(owner, name, { value, writable: true, configurable: true });
  }
}

function supplyCopying<Arguments extends unknown[]>(
  name: string,
  change: (copy: unknown[], ...rest: Arguments) => void,
) {
  supply(Array.prototype, name, function (this: unknown[], ...rest: Arguments) {
    const copy = [...this];
    change(copy, ...rest);
    return copy;
  });
}

supplyCopying("toReversed", (copy) => copy.reverse());
supplyCopying("toSorted", (copy, order?: (first: unknown, second: unknown) => number) => copy.sort(order));
supplyCopying("toSpliced", (copy, ...splice: [start: number, count: number]) => copy.splice(...splice));
supplyCopying("with", (copy, index: number, value: unknown) => copy.splice(index, 1, value));

supply(AbortSignal, "timeout", (ms: number) => {
  const controller = new AbortController();
  setTimeout(() => controller.abort(new DOMException("The time is up", "TimeoutError")), ms);
  return controller.signal;
});
