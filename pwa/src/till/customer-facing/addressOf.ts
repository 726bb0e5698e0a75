import type { Sale } from "../../api/wire";
import { receiptAddress } from "../../paperless/address";
import type { Books } from "../books";

/** A sale from an older till, or from another program, has no key and so no address. */
export function addressOf({ branch }: Books, { id, receiptKey }: Sale): string | undefined {
  return receiptKey && receiptAddress(location.origin, { locationId: branch.id, saleId: id, key: receiptKey });
}
