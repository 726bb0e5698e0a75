import { useCatalogue, useNamed } from "../../kit/data/useCopy";
import { Card } from "../../kit/frame/Page";
import { contentsOf } from "../approvals/contents";
import { Document } from "../approvals/Document";
import { useDestinations } from "./useDestinations";

/** A draft or an unsent posting, to read, with its names taken from the device's copy. */
export function LocalDocument({ body }: { body: object }) {
  const { catalogue } = useCatalogue();
  const contents = contentsOf(body);
  const items = (contents.lines ?? []).flatMap(({ itemId = "" }) => catalogue.get(itemId) ?? []);
  const known = [...useNamed("suppliers").inUse, ...useDestinations(), ...items];
  return (
    <Card>
      <Document contents={contents} names={Object.fromEntries(known.map(({ id, name }) => [id, name]))} whole />
    </Card>
  );
}
