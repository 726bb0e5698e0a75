import { v7 as uuidv7 } from "uuid";
import type { Item } from "../../../api/wire";
import type { Api } from "../../kit/server/Api";

/** With the longest names, as many as fit in a request. */
const PER_REQUEST = 300;

/** Says what was on each label, since an item may have changed again while they were being prepared. */
export async function markPrinted(api: Api, items: Item[], startsAt: string | undefined) {
  const id = uuidv7();
  for (let start = 0; start < items.length; start += PER_REQUEST) {
    const labels = items.slice(start, start + PER_REQUEST).map(({ id, name, price }) => ({ itemId: id, name, price }));
    await api.post("L/label-prints", { body: { id, startsAt, labels } });
  }
}
