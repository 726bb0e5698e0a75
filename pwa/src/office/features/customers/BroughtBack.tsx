import { Alert } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { useStrings } from "../../../language/strings";
import { To } from "../../kit/frame/To";
import { useOffice } from "../../kit/session/context";
import { customerStrings } from "./strings";

/** A backup that is older than an erasure knows nothing of it, but a browser that saw it does. */
export function BroughtBack() {
  const t = useStrings(customerStrings);
  const { db } = useOffice().engine;
  const ids = useLiveQuery(() => db.read("erased"), [db]);
  const customers = useLiveQuery(() => db.customers.bulkGet(ids ?? []), [db, ids]) ?? [];
  const back = customers.flatMap((customer) => (customer && !customer.erasedAt ? customer : []));
  return (
    back.length > 0 && (
      <Alert color="red" title={t("broughtBack")}>
        {back.map(({ id, name }) => (
          <div key={id}>
            <To href={`/office/customers/${id}`}>{name}</To>
          </div>
        ))}
      </Alert>
    )
  );
}
