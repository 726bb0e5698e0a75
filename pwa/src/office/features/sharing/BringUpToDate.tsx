import { Checkbox, Group, Input, SimpleGrid, Stack, Text } from "@mantine/core";
import { useStrings } from "../../../language/strings";
import { notify } from "../../kit/feedback/Notices";
import { ActionButton } from "../../kit/forms/ActionButton";
import { useForm } from "../../kit/forms/useForm";
import { Card } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { useOtherBranches } from "../../kit/session/useOtherBranches";
import { sharingStrings } from "./strings";

export function BringUpToDate() {
  const t = useStrings(sharingStrings);
  const { api, branch } = useOffice();
  const others = useOtherBranches();
  const form = useForm({ toLocationIds: [] as string[], details: false, prices: false });
  const send = () => api.post("L/catalogue/send", { body: form.values }).then(() => notify(t("sent")));
  return (
    <Card title={t("update")} padded>
      <Text size="sm" c="dimmed">
        {t("updateLead", branch)}
      </Text>
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <Checkbox.Group label={t("to")} {...form.value("toLocationIds")}>
          <Stack gap="sm" mt={6}>
            {others.map(({ id, name, currency }) => (
              <Checkbox
                key={id}
                value={id}
                label={name}
                description={currency !== branch.currency && t("otherMoney")}
              />
            ))}
          </Stack>
        </Checkbox.Group>
        <Input.Wrapper label={t("overwrite")} labelElement="div">
          <Stack gap="sm" mt={6}>
            <Checkbox label={t("details")} {...form.check("details")} />
            <Checkbox label={t("prices")} description={t("pricesHelp")} {...form.check("prices")} />
          </Stack>
        </Input.Wrapper>
      </SimpleGrid>
      <Group justify="flex-end">
        <ActionButton action={send} disabled={form.values.toLocationIds.length === 0}>
          {t("send")}
        </ActionButton>
      </Group>
    </Card>
  );
}
