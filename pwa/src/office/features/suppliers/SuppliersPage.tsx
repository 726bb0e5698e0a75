import { useLiveQuery } from "dexie-react-hooks";
import { Factory } from "lucide-react";
import { contactFinder } from "../../../catalogue/contactFinder";
import { useStrings } from "../../../language/strings";
import { orOffline, usePages } from "../../kit/data/queries";
import { Empty } from "../../kit/feedback/Empty";
import { useSort } from "../../kit/filters/useFilters";
import { useOffice } from "../../kit/session/context";
import { MasterPage, useMasterFilters } from "../../kit/tables/MasterPage";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { accountStrings } from "./accountStrings";
import { SupplierForm } from "./SupplierForm";
import { supplierStrings } from "./strings";

export default function SuppliersPage() {
  const t = useStrings(supplierStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const a = useStrings(accountStrings);
  const { engine, formats, can } = useOffice();
  const { q, archived } = useMasterFilters();
  const kept = useLiveQuery(() => engine.db.suppliers.toCollection().sortBy("name"), [engine]) ?? [];
  const suppliers = orOffline(usePages("L/suppliers", { q, archived, ...useSort(["name"]) }), () =>
    kept.filter((supplier) => supplier.archived === archived).filter(contactFinder(q ?? "")),
  );
  return (
    <MasterPage
      title={names("suppliers")}
      addLabel={t("add")}
      list="suppliers"
      mayChange={can("manage_suppliers")}
      pages={suppliers}
      link={({ id }) => `/office/suppliers/${id}`}
      columns={[
        { title: w("phone"), cell: (supplier) => supplier.phone },
        { title: w("email"), cell: (supplier) => supplier.email },
        { title: a("owed"), numeric: true, cell: ({ balance }) => balance && formats.money(balance) },
      ]}
      form={(supplier) => <SupplierForm supplier={supplier} />}
      empty={<Empty icon={Factory} title={t("empty")} hint={t("emptyHint")} />}
    />
  );
}
