import { useEffect, useState } from "react";
import type { Item } from "../../api/wire";
import { useStore, useStorePart } from "../../state/useStore";
import { useTill } from "../context";

/** Long enough for a till that has just been unlocked to ring up its first item. */
const SETTLE_MS = 3_000;

/** A tile does as well without its photo, so no failure here is worth a cashier's attention. */
function inBackground(work: (photos: typeof import("./photos"), signal: AbortSignal) => unknown, delayMs = 0) {
  const wanted = new AbortController();
  const start = () => import("./photos").then((photos) => work(photos, wanted.signal)).catch(() => undefined);
  const timer = setTimeout(start, delayMs);
  return () => {
    clearTimeout(timer);
    wanted.abort();
  };
}

function useIsOnline() {
  return useStorePart(useTill().engine.status, ({ link, copyComplete }) => link === "online" && copyComplete);
}

export function TilePhoto({ item }: { item: Item }) {
  const { enrolment } = useTill();
  const isOnline = useIsOnline();
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    if (url) {
      return () => URL.revokeObjectURL(url);
    }
    return inBackground(async ({ photoOf }, signal) => {
      const photo = await photoOf(enrolment, item, isOnline, signal);
      if (photo && !signal.aborted) {
        setUrl(URL.createObjectURL(photo));
      }
    });
  }, [enrolment, item, isOnline, url]);
  return url && <img src={url} alt="" decoding="async" draggable={false} />;
}

export function useKeptPhotos(firstIds: string[]) {
  const { enrolment, engine } = useTill();
  const items = useStore(engine.items.state);
  const isOnline = useIsOnline();
  useEffect(() => {
    if (isOnline && items.loaded) {
      return inBackground(
        ({ keepPhotos }, signal) => keepPhotos(enrolment, items.catalogue, firstIds, signal),
        SETTLE_MS,
      );
    }
  }, [enrolment, items, firstIds, isOnline]);
}
