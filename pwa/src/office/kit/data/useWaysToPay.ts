import { useLiveQuery } from "dexie-react-hooks";
import { shopWords, wayName } from "../../../language/shopWords";
import { useStrings } from "../../../language/strings";
import type { Way } from "../../../money/payments";
import { useOffice } from "../session/context";

/** Every way in which money changes hands at this branch. Each has a `value` of its own, for a form. */
export function useWaysToPay(): { value: string; label: string; way: Way }[] {
  const word = useStrings(shopWords);
  const { db } = useOffice().engine;
  const own = useLiveQuery(() => db.read("till_setup"), [db])?.waysToPay ?? [];
  const ways: Way[] = [
    { method: "cash" },
    { method: "card" },
    ...own.map((way): Way => ({ method: "other", way })),
    { method: "other" },
  ];
  return ways.map((way) => ({ value: way.way ? `own ${way.way}` : way.method, label: wayName(word, way), way }));
}
