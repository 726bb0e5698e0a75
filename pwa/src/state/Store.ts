export interface Watchable<Value> {
  get(): Value;
  subscribe(listener: () => void): () => void;
}

/** A value that others can watch. */
export class Store<Value> implements Watchable<Value> {
  private readonly listeners = new Set<() => void>();

  constructor(private value: Value) {}

  readonly get = () => this.value;

  readonly subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  set(value: Value) {
    this.value = value;
    for (const listener of [...this.listeners]) {
      listener();
    }
  }
}
