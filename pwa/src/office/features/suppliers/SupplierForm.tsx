import type { DataOf } from "../../../api/wire";
import { Form } from "../../kit/forms/Form";
import { ContactFields, contactOf } from "../../kit/forms/fields";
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
  const form = useForm(contactOf(supplier));

  async function save(body: typeof form.values) {
    const saved = supplier.id
      ? await api.patch("L/suppliers/{id}", { id: supplier.id, body })
      : await api.post("L/suppliers", { body });
    onSaved?.(saved);
  }

  return (
    <Form form={form} onSubmit={save}>
      <ContactFields text={form.text} />
    </Form>
  );
}
