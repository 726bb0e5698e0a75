import type { DataOf } from "../../api/wire";
import { Form } from "../forms/Form";
import { ContactFields, contactOf } from "../forms/fields";
import { useForm } from "../forms/useForm";
import { useOffice } from "../session/context";

type Supplier = DataOf<"supplier">;

export function SupplierForm({ supplier, onSaved }: { supplier?: Supplier; onSaved?(saved: Supplier): void }) {
  const { api } = useOffice();
  const form = useForm(contactOf(supplier));

  async function save(body: typeof form.values) {
    const saved = supplier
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
