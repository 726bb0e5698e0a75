import { Group } from "@mantine/core";
import type { DataOf } from "../../../api/wire";
import { DecimalInput } from "../../../controls/DecimalInput";
import { useStrings } from "../../../language/strings";
import { Form } from "../../kit/forms/Form";
import { ContactFields, contactOf, HELP_BELOW, Pair } from "../../kit/forms/fields";
import { UnlinkButton } from "../../kit/forms/UnlinkButton";
import { useEveryBranch } from "../../kit/forms/useEveryBranch";
import { useForm } from "../../kit/forms/useForm";
import { useOffice } from "../../kit/session/context";
import { accountStrings } from "./accountStrings";
import { supplyStrings } from "./supplyStrings";

type Supplier = DataOf<"supplier">;

interface Props {
  /** With an id, that supplier is changed. Without one, a new supplier starts from whatever is given. */
  supplier?: Partial<Supplier>;
  onSaved?(saved: Supplier): void;
}

const daysOf = (typed: string | undefined) => (typed === undefined ? undefined : Number(typed));

export function SupplierForm({ supplier = {}, onSaved }: Props) {
  const s = useStrings(supplyStrings);
  const a = useStrings(accountStrings);
  const { api } = useOffice();
  const { everyBranch, isDeclined, choice } = useEveryBranch();
  const form = useForm({
    ...contactOf(supplier),
    leadDays: supplier.leadDays?.toString(),
    orderEveryDays: supplier.orderEveryDays?.toString(),
    creditDays: supplier.creditDays?.toString(),
  });

  async function save({ leadDays, orderEveryDays, creditDays, ...contact }: typeof form.values) {
    const body = {
      ...contact,
      leadDays: daysOf(leadDays),
      orderEveryDays: daysOf(orderEveryDays),
      creditDays: daysOf(creditDays),
    };
    const saved = supplier.id
      ? await api.patch("L/suppliers/{id}", {
          id: supplier.id,
          everyBranch,
          body: {
            ...body,
            leadDays: body.leadDays ?? null,
            orderEveryDays: body.orderEveryDays ?? null,
            creditDays: body.creditDays ?? null,
          },
        })
      : await api.post("L/suppliers", { everyBranch, body });
    onSaved?.(saved);
  }

  return (
    <Form form={form} onSubmit={save}>
      <ContactFields text={form.text} />
      <Pair>
        {(["leadDays", "orderEveryDays"] as const).map((field) => (
          <DecimalInput
            key={field}
            label={s(field)}
            description={s("usualDays")}
            places={0}
            {...HELP_BELOW}
            {...form.value(field)}
          />
        ))}
      </Pair>
      <DecimalInput
        label={a("creditDays")}
        description={a("creditDaysHelp")}
        places={0}
        {...HELP_BELOW}
        {...form.value("creditDays")}
      />
      {choice && (
        <Group justify="space-between" align="flex-start">
          {choice}
          {isDeclined && supplier.id && <UnlinkButton subject="supplier" id={supplier.id} />}
        </Group>
      )}
    </Form>
  );
}
