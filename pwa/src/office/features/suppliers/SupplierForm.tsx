import { Group } from "@mantine/core";
import type { DataOf } from "../../../api/wire";
import { Form } from "../../kit/forms/Form";
import { ContactFields, contactOf } from "../../kit/forms/fields";
import { UnlinkButton } from "../../kit/forms/UnlinkButton";
import { useEveryBranch } from "../../kit/forms/useEveryBranch";
import { useForm } from "../../kit/forms/useForm";
import { useOffice } from "../../kit/session/context";

type Supplier = DataOf<"supplier">;

interface Props {
  /** With an id, that supplier is changed. Without one, a new supplier starts from whatever is given. */
  supplier?: Partial<Supplier>;
  onSaved?(saved: Supplier): void;
}

export function SupplierForm({ supplier = {}, onSaved }: Props) {
  const { api } = useOffice();
  const { everyBranch, isDeclined, choice } = useEveryBranch();
  const form = useForm(contactOf(supplier));

  async function save(body: typeof form.values) {
    const saved = supplier.id
      ? await api.patch("L/suppliers/{id}", { id: supplier.id, everyBranch, body })
      : await api.post("L/suppliers", { everyBranch, body });
    onSaved?.(saved);
  }

  return (
    <Form form={form} onSubmit={save}>
      <ContactFields text={form.text} />
      {choice && (
        <Group justify="space-between" align="flex-start">
          {choice}
          {isDeclined && supplier.id && <UnlinkButton subject="supplier" id={supplier.id} />}
        </Group>
      )}
    </Form>
  );
}
