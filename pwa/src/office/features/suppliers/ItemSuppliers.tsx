import { Checkbox, NativeSelect, Text, TextInput } from "@mantine/core";
import { limits } from "../../../api/limits";
import type { Schemas } from "../../../api/wire";
import { DecimalInput } from "../../../controls/DecimalInput";
import { useStrings } from "../../../language/strings";
import { useRead } from "../../kit/data/queries";
import { useNamed } from "../../kit/data/useCopy";
import { choicesOf } from "../../kit/filters/Filters";
import { ConfirmButton } from "../../kit/forms/ConfirmButton";
import { DialogButton } from "../../kit/forms/DialogButton";
import { Form } from "../../kit/forms/Form";
import { HELP_BELOW, Pair } from "../../kit/forms/fields";
import { useForm } from "../../kit/forms/useForm";
import { Card } from "../../kit/frame/Page";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { supplyStrings } from "./supplyStrings";

type Supplied = Schemas["ItemSupplier"];

/** Who supplies an item, and on what terms. */
export function ItemSuppliers({ itemId }: { itemId: string }) {
  const t = useStrings(supplyStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const { api, formats, can } = useOffice();
  const { inUse, nameOf } = useNamed("suppliers");
  const known = useRead("L/items/{id}/suppliers", { id: itemId }).data?.data;
  if (!known || inUse.length === 0) {
    return null;
  }
  const rows = known.map((row) => ({ ...row, id: row.supplierId, name: nameOf(row.supplierId) ?? "" }));
  const others = inUse.filter(({ id }) => !rows.some((row) => row.id === id));
  const usual = rows.length > 1 && rows.find((row) => inUse.some(({ id }) => id === row.id));
  const mayChange = can("manage_suppliers");

  return (
    <Card
      title={names("suppliers")}
      actions={
        mayChange &&
        others.length > 0 && (
          <DialogButton label={t("add")} look="row">
            <SupplyForm itemId={itemId} choices={others} />
          </DialogButton>
        )
      }
    >
      {rows.length === 0 ? (
        <Text size="sm" c="dimmed" p="md">
          {t("none")}
        </Text>
      ) : (
        <Table
          rows={rows}
          columns={[
            {
              title: w("supplier"),
              cell: (row) => (
                <>
                  {row.name} {row === usual && <Tag>{t("usual")}</Tag>}
                </>
              ),
            },
            { title: t("code"), cell: (row) => row.code },
            { title: t("pack"), numeric: true, cell: ({ packSize }) => packSize && formats.quantity(packSize) },
            {
              title: t("lastCost"),
              numeric: true,
              cell: ({ unitCost, packSize }) =>
                unitCost && (packSize ? t("aPack", { cost: formats.price(unitCost) }) : formats.price(unitCost)),
            },
            {
              title: t("lastDelivery"),
              unbroken: true,
              cell: (row) => row.lastReceivedOn && formats.day(row.lastReceivedOn),
            },
          ]}
          actions={
            mayChange &&
            ((row) => (
              <>
                <DialogButton label={w("edit")} title={row.name} look="row">
                  <SupplyForm itemId={itemId} known={row} />
                </DialogButton>
                <ConfirmButton
                  label={w("remove")}
                  title={t("removeTitle", { name: row.name })}
                  warning={t("removeWarning")}
                  look="row"
                  onConfirm={() =>
                    api.delete("L/items/{id}/suppliers/{supplierId}", { id: itemId, supplierId: row.id })
                  }
                />
              </>
            ))
          }
        />
      )}
    </Card>
  );
}

interface FormProps {
  itemId: string;
  known?: Supplied;
  /** For one that is being added. */
  choices?: { id: string; name: string }[];
}

function SupplyForm({ itemId, known, choices }: FormProps) {
  const t = useStrings(supplyStrings);
  const w = useStrings(words);
  const { api } = useOffice();
  const form = useForm({
    supplierId: known?.supplierId ?? choices?.[0]?.id ?? "",
    code: known?.code ?? "",
    packSize: known?.packSize,
    unitCost: known?.unitCost,
    preferred: known?.preferred ?? false,
  });
  const save = ({ supplierId, ...body }: typeof form.values) =>
    api.put("L/items/{id}/suppliers/{supplierId}", { id: itemId, supplierId, body });

  return (
    <Form form={form} onSubmit={save}>
      {choices && <NativeSelect label={w("supplier")} data={choicesOf(choices)} {...form.text("supplierId")} />}
      <TextInput
        label={t("code")}
        maxLength={limits.codeLength}
        autoComplete="off"
        data-autofocus
        {...form.text("code")}
      />
      <Pair>
        <DecimalInput
          label={t("pack")}
          description={t("packHelp")}
          places={3}
          {...HELP_BELOW}
          {...form.value("packSize")}
          // The cost was that of another amount of goods. Left empty, it follows the pack.
          onChange={(packSize) => form.set({ packSize, unitCost: undefined })}
        />
        <DecimalInput
          label={t(form.values.packSize ? "costOfPack" : "costEach")}
          places={4}
          {...form.value("unitCost")}
        />
      </Pair>
      <Checkbox label={t("preferred")} description={t("preferredHelp")} {...form.check("preferred")} />
    </Form>
  );
}
