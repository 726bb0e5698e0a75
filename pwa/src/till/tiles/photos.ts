import type { Item } from "../../api/wire";
import type { Catalogue } from "../../catalogue/Catalogue";
import type { Enrolment } from "../../device/enrolment";

const CACHE = "flux-photos";
const TIMEOUT_MS = 30_000;
/** Photos share the device's storage with unsent sales. This many take about 40 MB. */
const MOST_KEPT = 2_000;

const keyOf = ({ photoId }: Item) => `${location.origin}/photos/${photoId}`;

/** From the device, or else from the server. The lock lets one through at a time, which leaves the line to the sales. */
export async function photoOf(enrolment: Enrolment, item: Item, isOnline: boolean, signal: AbortSignal) {
  const cache = await caches.open(CACHE);
  const kept = () => cache.match(keyOf(item));
  if (isOnline && !(await kept())) {
    await navigator.locks.request(CACHE, { signal }, async () => (await kept()) ?? download(cache, enrolment, item));
  }
  return (await kept())?.blob();
}

/** Fetches photos ahead of an outage, those of `firstIds` before the rest, and drops any that are no longer wanted. */
export async function keepPhotos(enrolment: Enrolment, catalogue: Catalogue, firstIds: string[], signal: AbortSignal) {
  const items = new Set([...firstIds.flatMap((id) => catalogue.get(id) ?? []), ...catalogue.all()]);
  const pictured = [...items].filter((item) => item.photoId && !item.archived).slice(0, MOST_KEPT);
  const missing = new Map(pictured.map((item) => [keyOf(item), item]));
  const cache = await caches.open(CACHE);
  for (const kept of await cache.keys()) {
    if (!missing.delete(kept.url)) {
      await cache.delete(kept);
    }
  }
  for (const item of missing.values()) {
    await photoOf(enrolment, item, true, signal);
  }
}

async function download(cache: Cache, { locationId, credential }: Enrolment, item: Item) {
  const response = await fetch(`/api/v1/locations/${locationId}/items/${item.id}/photo`, {
    headers: { Authorization: `Bearer ${credential}` },
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  // Anything else on the line, such as a Wi-Fi sign-in page, must not be kept as the photo.
  if (response.ok && response.headers.has("Flux-Time")) {
    await cache.put(keyOf(item), new Response(await response.blob()));
  }
}
