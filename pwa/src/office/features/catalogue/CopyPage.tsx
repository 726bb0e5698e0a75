import { Checkbox, Group, NativeSelect, SimpleGrid, Stack, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { Branch, Schemas } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { useNamed } from "../../kit/data/useCopy";
import { Loaded } from "../../kit/feedback/Loaded";
import { notify } from "../../kit/feedback/Notices";
import { choicesOf } from "../../kit/filters/Filters";
import { ActionButton } from "../../kit/forms/ActionButton";
import { useForm } from "../../kit/forms/useForm";
import { Named } from "../../kit/frame/Named";
import { Card, Page } from "../../kit/frame/Page";
import { Tag } from "../../kit/frame/Tag";
import { useOffice } from "../../kit/session/context";
import { Table } from "../../kit/tables/Table";
import { sectionNames } from "../../kit/words/sectionNames";
import { words } from "../../kit/words/words";
import { catalogueStrings } from "./strings";
import { usePriceText } from "./usePriceText";

export default function CopyPage() {
  const t = useStrings(catalogueStrings);
  const w = useStrings(words);
  const names = useStrings(sectionNames);
  const { api, branch, branches } = useOffice();
  const categories = useNamed("categories");
  const form = useForm({ toLocationIds: [] as string[], categoryId: "", addMissing: true, updatePrices: true });
  const body = { ...form.values, categoryId: form.values.categoryId || undefined };
  const isChosen = body.toLocationIds.length > 0;
  const preview = useQuery({
    queryKey: [branch.id, "copy", body],
    queryFn: () => api.post("L/items/copy", { body, dryRun: true }),
    enabled: isChosen,
  });
  const changesAnything = preview.data?.branches.some(({ added, updated }) => added + updated > 0);
  const pricesAlike = (other: Branch) =>
    other.currency === branch.currency && other.pricesIncludeTax === branch.pricesIncludeTax;
  const copy = () => api.post("L/items/copy", { body }).then(() => notify(t("copied")));

  return (
    <Page title={t("copyTitle")} lead={t("copyLead", branch)} parent={{ label: names("items"), to: "/office/items" }}>
      <Card padded>
        <SimpleGrid cols={{ base: 1, sm: 2 }}>
          <Checkbox.Group label={t("copyTo")} {...form.value("toLocationIds")}>
            <Stack gap="sm" mt={6}>
              {branches
                .filter((other) => other.active && other.id !== branch.id)
                .map((other) => (
                  <Checkbox
                    key={other.id}
                    value={other.id}
                    label={other.name}
                    disabled={!pricesAlike(other)}
                    description={!pricesAlike(other) && t("otherMoney")}
                  />
                ))}
            </Stack>
          </Checkbox.Group>
          <Stack gap="sm">
            <NativeSelect
              label={w("category")}
              data={[{ value: "", label: w("all") }, ...choicesOf(categories.inUse)]}
              {...form.text("categoryId")}
            />
            <Checkbox label={t("addMissing")} {...form.check("addMissing")} />
            <Checkbox label={t("updatePrices")} {...form.check("updatePrices")} />
          </Stack>
        </SimpleGrid>
        <Group justify="flex-end">
          <ActionButton action={copy} disabled={!changesAnything}>
            {t("copyNow")}
          </ActionButton>
        </Group>
      </Card>
      {isChosen && (
        <Loaded query={preview}>
          {(answer) => answer.branches.map((target) => <Preview key={target.locationId} target={target} />)}
        </Loaded>
      )}
    </Page>
  );
}

function Preview({ target }: { target: Schemas["BranchCopy"] }) {
  const t = useStrings(catalogueStrings);
  const w = useStrings(words);
  const priceText = usePriceText();
  const { formats } = useOffice();
  const count = target.items.length;
  const figure = (name: "added" | "updated" | "unchanged") => formats.quantity(String(target[name]));
  return (
    <Card title={`${t("preview")}: ${target.name}`}>
      <Text size="sm" px="md" py="sm">
        <Named
          name={t("copySummary", {
            added: figure("added"),
            updated: figure("updated"),
            unchanged: figure("unchanged"),
          })}
          details={[count < target.added + target.updated && t("firstOnly", { count })]}
        />
      </Text>
      {target.clashes.map((clash) => (
        <Text key={clash.sku} size="sm" px="md" pb="sm" fw={600}>
          {t("skuClash", clash)}
        </Text>
      ))}
      {count > 0 && (
        <Table
          rows={target.items}
          columns={[
            { title: w("item"), cell: (item) => item.name },
            { title: w("sku"), cell: (item) => item.sku },
            {
              title: t("oldPrice"),
              numeric: true,
              cell: (item) => (item.added ? <Tag tone="good">{t("added")}</Tag> : priceText(item.oldPrice)),
            },
            { title: t("newPrice"), numeric: true, cell: (item) => priceText(item.newPrice) },
          ]}
        />
      )}
    </Card>
  );
}
