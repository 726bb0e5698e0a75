import { Checkbox, Text } from "@mantine/core";
import { useStrings } from "../../../language/strings";
import { Form } from "../../kit/forms/Form";
import { useForm } from "../../kit/forms/useForm";
import { useOffice } from "../../kit/session/context";
import { customerStrings } from "./strings";

export function EraseForm({ id }: { id: string }) {
  const t = useStrings(customerStrings);
  const { api } = useOffice();
  const form = useForm({ isSure: false });
  return (
    <Form form={form} onSubmit={() => api.post("L/customers/{id}/erasure", { id })} submitLabel={t("erase")} danger>
      <Text>{t("eraseWarning")}</Text>
      <Text size="sm">{t("eraseLaw")}</Text>
      <Checkbox label={t("eraseSure")} required {...form.check("isSure")} />
    </Form>
  );
}
