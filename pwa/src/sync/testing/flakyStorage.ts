/**
 * Makes IndexedDB fail as WebKit's does when its storage process dies. It uses nothing from outside itself, so that a
 * browser test can send it to a page that is already running.
 */
export function flakyStorage(factory = indexedDB, transactions = IDBTransaction.prototype) {
  const lost = () => new DOMException("Connection to Indexed Database server lost", "UnknownError");
  const open = factory.open.bind(factory);
  const { objectStore } = transactions;
  let openedSinceDrop: WeakSet<IDBDatabase> | undefined;
  let refusalsLeft = 0;
  let ambush: ((outbox: IDBObjectStore) => void) | undefined;

  /** Every open connection dies unannounced, and so many attempts to open another fail. */
  function drop(refusals: number) {
    openedSinceDrop = new WeakSet();
    refusalsLeft = refusals;
  }

  factory.open = (name, version) => {
    if (refusalsLeft > 0) {
      refusalsLeft--;
      const refused = Object.assign(new EventTarget(), { error: lost(), onerror: (_event: object) => {} });
      setTimeout(() => {
        refused.dispatchEvent(new Event("error"));
        refused.onerror({ target: refused });
      });
      return refused as unknown as IDBOpenDBRequest;
    }
    const request = open(name, version);
    request.addEventListener("success", () => openedSinceDrop?.add(request.result));
    return request;
  };

  transactions.objectStore = function (name) {
    if (openedSinceDrop?.has(this.db) === false) {
      this.db.close();
      this.abort();
      throw lost();
    }
    const store = objectStore.call(this, name);
    const storesAnOperation = this.mode === "readwrite" && [...this.objectStoreNames].join() === "notes,outbox,singles";
    if (storesAnOperation && name === "outbox") {
      ambush?.(store);
      ambush = undefined;
    }
    return store;
  };

  return {
    drop,
    /** The drop comes when the next operation is written, and its receipt number is not. */
    dropWhileWriting(refusals: number) {
      ambush = () => drop(refusals);
    },
    /** The next operation reaches the disk, but the page is told that it was aborted. */
    dropWhileCommitting(refusals: number) {
      ambush = ({ transaction }) => {
        transaction.oncomplete = (event) => {
          drop(refusals);
          Object.defineProperty(transaction, "error", { value: lost() });
          transaction.onabort?.(event);
        };
      };
    },
    recover() {
      refusalsLeft = 0;
    },
    remove() {
      factory.open = open;
      transactions.objectStore = objectStore;
    },
  };
}
