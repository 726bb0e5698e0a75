import { Box } from "@mantine/core";
import { DecimalInput } from "../../../controls/DecimalInput";
import { useStrings } from "../../../language/strings";
import { useRead } from "../../kit/data/queries";
import { Form } from "../../kit/forms/Form";
import { HELP_BELOW } from "../../kit/forms/fields";
import { useForm } from "../../kit/forms/useForm";
import { Card } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { dashboardStrings } from "./strings";

/** Asked of a new branch until it has a rate, so that its first items do not go untaxed by an oversight. */
export function TaxQuestion() {
  const t = useStrings(dashboardStrings);
  const { api, formats } = useOffice();
  const rates = useRead("L/tax-rates", { limit: 1_000 }).data?.data;
  const form = useForm<{ percent: string | undefined }>({ percent: undefined });
  const save = ({ percent = "0" }: typeof form.values) =>
    api.post("L/tax-rates", { body: { name: formats.percent(percent), percent } });
  return (
    rates?.length === 0 && (
      <Card title={t("taxQuestion")} padded>
        <Box maw={380}>
          <Form form={form} onSubmit={save}>
            <DecimalInput
              label={t("usualRate")}
              description={t("usualRateHelp")}
              required
              places={4}
              {...HELP_BELOW}
              {...form.value("percent")}
            />
          </Form>
        </Box>
      </Card>
    )
  );
}
