import { NativeSelect, Text, TextInput } from "@mantine/core";
import { limits } from "../../../api/limits";
import type { DataOf } from "../../../api/wire";
import { DecimalInput } from "../../../controls/DecimalInput";
import { useStrings } from "../../../language/strings";
import { decimal, max, ZERO } from "../../../money/money";
import { useRead } from "../../kit/data/queries";
import { usePost } from "../../kit/data/usePost";
import { Form } from "../../kit/forms/Form";
import { Pair } from "../../kit/forms/fields";
import { useForm } from "../../kit/forms/useForm";
import { Objection } from "../../kit/server/problems";
import { useOffice } from "../../kit/session/context";
import { words } from "../../kit/words/words";
import { accountStrings } from "./accountStrings";

const METHODS = ["bank", "card", "cash", "other"] as const;

export function PaymentForm({ supplier: { id, name, balance } }: { supplier: DataOf<"supplier"> }) {
  const t = useStrings(accountStrings);
  const w = useStrings(words);
  const { branch, formats } = useOffice();
  const post = usePost();
  const drawers = useRead("L/shifts", { open: true }).data?.data ?? [];
  // A source is a method, or the id of the shift whose drawer pays.
  const form = useForm({ amount: decimal(balance ?? "0").gt(0) ? balance : undefined, source: "bank", reference: "" });
  const typed = decimal(form.values.amount ?? "0");
  const ahead = balance ? typed.minus(max(decimal(balance), ZERO)) : ZERO;
  const drawer = drawers.find((shift) => shift.id === form.values.source);
  const inDrawer = drawer?.methods.find(({ method }) => method === "cash")?.expected;

  async function pay({ amount = "0", source, reference }: typeof form.values) {
    if (decimal(amount).eq(0)) {
      throw new Objection(t("notZero"), "amount");
    }
    const method = METHODS.find((each) => each === source);
    const from = method ? { method } : { method: "cash" as const, shiftId: source };
    const payment = { supplierId: id, supplierName: name, amount, reference: reference.trim() || undefined, ...from };
    await post("supplier.payment", payment, t("paid"));
  }

  return (
    <Form form={form} onSubmit={pay} submitLabel={t("pay")}>
      <Pair>
        <DecimalInput
          label={w("amount")}
          required
          places={branch.currencyDigits}
          data-autofocus
          {...form.value("amount")}
        />
        <NativeSelect
          label={w("method")}
          data={[
            ...METHODS.map((value) => ({ value, label: t(value === "cash" ? "otherCash" : value) })),
            ...drawers.map(({ id: value, tillName, openedBy }) => ({
              value,
              label: t("drawer", { name: [tillName, openedBy].filter(Boolean).join(", ") }),
            })),
          ]}
          {...form.text("source")}
        />
      </Pair>
      <TextInput label={t("reference")} maxLength={limits.codeLength} {...form.text("reference")} />
      <Text size="sm" c={ahead.gt(0) ? undefined : "dimmed"} role="status">
        {ahead.gt(0) ? t("paysAhead", { amount: formats.money(ahead) }) : t("payHelp")}{" "}
        {inDrawer && typed.gt(inDrawer) && <strong>{t("inDrawer", { amount: formats.money(inDrawer) })}</strong>}
      </Text>
    </Form>
  );
}
