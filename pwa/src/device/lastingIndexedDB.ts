/** Long enough for whatever was asked of a lost factory to have failed. Once its frame is gone, nothing answers. */
const KEEP_LOST_FRAME_MS = 10_000;

let current: { factory: IDBFactory; frame?: HTMLIFrameElement } = { factory: indexedDB };

/**
 * When WebKit's storage process dies, as iOS lets it in the background, the page's own `indexedDB` opens nothing ever
 * again. A new document is connected to the new process, so this one carries on with that of an empty frame.
 */
export const lastingIndexedDB: IDBFactory = {
  open(name, version) {
    const used = current;
    const request = used.factory.open(name, version);
    request.addEventListener("error", () => {
      if (used === current && request.error?.message.includes("server lost")) {
        moveToNewFrame();
      }
    });
    return request;
  },
  cmp: (first, second) => current.factory.cmp(first, second),
  deleteDatabase: (name) => current.factory.deleteDatabase(name),
  // Dexie keeps a list of its own where this is missing, as in Firefox before 126.
  get databases() {
    return current.factory.databases?.bind(current.factory);
  },
};

function moveToNewFrame() {
  const lost = current;
  const frame = document.createElement("iframe");
  frame.hidden = true;
  document.body.append(frame);
  current = { factory: frame.contentWindow?.indexedDB ?? indexedDB, frame };
  setTimeout(() => lost.frame?.remove(), KEEP_LOST_FRAME_MS);
}
