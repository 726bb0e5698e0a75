import { Alert, Group, Radio, SimpleGrid, Stack } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { useLocation } from "wouter";
import type { Item } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { useRead } from "../../kit/data/queries";
import { useCatalogue } from "../../kit/data/useCopy";
import { Loaded, Waiting } from "../../kit/feedback/Loaded";
import { notify } from "../../kit/feedback/Notices";
import { useFilters } from "../../kit/filters/useFilters";
import { ConfirmButton } from "../../kit/forms/ConfirmButton";
import { useEveryBranch } from "../../kit/forms/useEveryBranch";
import { Card, Page } from "../../kit/frame/Page";
import { Tag } from "../../kit/frame/Tag";
import { objectionTo } from "../../kit/server/problems";
import { useOffice } from "../../kit/session/context";
import { ItemPicker } from "../items/ItemPicker";
import { MergeSide } from "./MergeSide";
import { mergeStrings } from "./strings";

export default function MergePage({ id }: { id: string }) {
  return <Loaded query={useRead("L/items/{id}", { id })}>{(item) => <Merge item={item} />}</Loaded>;
}

function Merge({ item }: { item: Item }) {
  const t = useStrings(mergeStrings);
  const [filters, filter] = useFilters();
  const picked = useCatalogue().catalogue.get(filters.with ?? "");
  const other = picked?.id === item.id ? undefined : picked;
  const otherStays = item.archived || filters.stays === other?.id;
  return (
    <Page title={t("title")} lead={t("lead")} parent={{ label: item.name, to: `/office/items/${item.id}` }}>
      <Card padded>
        <ItemPicker
          label={t("other")}
          maw={480}
          error={picked && !other && t("itself")}
          onPick={({ id }) => filter({ with: id, stays: undefined })}
        />
        {other && (
          <Radio.Group
            label={t("whichStays")}
            value={otherStays ? other.id : item.id}
            onChange={(stays) => filter({ stays })}
          >
            <Stack gap="sm" mt="xs">
              {[item, other].map(({ id, name, sku, archived }) => (
                <Radio key={id} value={id} label={`${name} (${sku})`} disabled={archived} />
              ))}
            </Stack>
          </Radio.Group>
        )}
      </Card>
      {other && (otherStays ? <Outcome kept={other} gone={item} /> : <Outcome kept={item} gone={other} />)}
    </Page>
  );
}

function Outcome({ kept, gone }: { kept: Item; gone: Item }) {
  const t = useStrings(mergeStrings);
  const { api, branch } = useOffice();
  const [, navigate] = useLocation();
  const { everyBranch, choice } = useEveryBranch(t("everyBranchHelp"));
  const keptStock = useRead("L/stock/{itemId}", { itemId: kept.id }).data;
  const goneStock = useRead("L/stock/{itemId}", { itemId: gone.id }).data;
  const [isMerged, setMerged] = useState(false);
  const request = { id: kept.id, body: { itemId: gone.id } };
  const preview = useQuery({
    queryKey: [branch.id, "merge-preview", request],
    queryFn: () => api.post("L/items/{id}/merge-preview", request),
    // Once merged, asking again would only be refused.
    enabled: !isMerged,
  });
  const names = { kept: kept.name, gone: gone.name };

  async function merge() {
    await api.post("L/items/{id}/merge", { ...request, everyBranch });
    setMerged(true);
    notify(t("done", names));
    navigate(`/office/items/${kept.id}`);
  }

  if (!keptStock || !goneStock) {
    return <Waiting />;
  }
  const obstacle = preview.error
    ? objectionTo(preview.error).message
    : preview.data?.needsOwner && t(preview.data.needsOwner);
  return (
    <>
      {obstacle && <Alert color="red">{obstacle}</Alert>}
      <SimpleGrid cols={{ base: 1, md: 3 }}>
        <MergeSide title={gone.name} tag={<Tag>{t("goes")}</Tag>} item={gone} stock={goneStock} />
        <MergeSide title={kept.name} tag={<Tag tone="good">{t("stays")}</Tag>} item={kept} stock={keptStock} />
        {preview.isPending && <Waiting />}
        {preview.isSuccess && <MergeSide title={t("after")} item={preview.data.item} stock={preview.data.stock} />}
      </SimpleGrid>
      {preview.isSuccess && !obstacle && (
        <>
          {choice}
          <Group justify="flex-end">
            <ConfirmButton
              label={t("merge")}
              title={t("confirm", names)}
              warning={t("warning", names)}
              look="main"
              onConfirm={merge}
            />
          </Group>
        </>
      )}
    </>
  );
}
