import { v7 as uuidv7 } from "uuid";
import type { Item, Offer } from "../../../api/wire";
import type { Api } from "../../kit/server/Api";

/** With the longest names and a few offers each, as many as fit in a request. */
const PER_REQUEST = 200;

/** Says what was on each label, since an item may have changed again while they were being prepared. */
export async function markPrinted(api: Api, printed: { item: Item; offers: Offer[] }[], startsAt: string | undefined) {
  const id = uuidv7();
  for (let start = 0; start < printed.length; start += PER_REQUEST) {
    const labels = printed.slice(start, start + PER_REQUEST).map(({ item, offers }) => ({
      itemId: item.id,
      name: item.name,
      price: item.price,
      offers: offers.map((offer) => ({ id: offer.id, revision: offer.revision })),
    }));
    await api.post("L/label-prints", { body: { id, startsAt, labels } });
  }
}
