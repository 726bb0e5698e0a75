import { useWindowEvent } from "@mantine/hooks";
import { useLiveQuery } from "dexie-react-hooks";
import type { Way } from "../../money/payments";
import { useTill } from "../context";

const BUILT_IN: Way[] = [{ method: "cash" }, { method: "card" }, { method: "credit" }, { method: "other" }];

/** Every way to pay that this shop has. Alt and a digit picks one, by its place among them all. */
export function useWays(withCredit: boolean, onKey: (way: Way) => void): (Way & { digit?: number })[] {
  const { db } = useTill().engine;
  const own = useLiveQuery(() => db.read("till_setup"), [db])?.waysToPay ?? [];
  const ways = [...BUILT_IN, ...own.map((way): Way => ({ method: "other", way }))]
    .map((way, index) => ({ ...way, digit: index < 9 ? index + 1 : undefined }))
    .filter(({ method }) => withCredit || method !== "credit");

  useWindowEvent("keydown", (event) => {
    const pressed = ways.find(({ digit }) => event.altKey && !event.repeat && event.code === `Digit${digit}`);
    if (pressed) {
      event.preventDefault();
      onKey({ method: pressed.method, way: pressed.way });
    }
  });
  return ways;
}
