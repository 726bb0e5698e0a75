import { Button, Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { LayoutGrid } from "lucide-react";
import { useState } from "react";
import { limits } from "../../../api/limits";
import type { Item } from "../../../api/wire";
import { TileFace } from "../../../controls/TileFace";
import { useStrings } from "../../../language/strings";
import { useRead } from "../../kit/data/queries";
import { useCatalogue, useColours } from "../../kit/data/useCopy";
import { Empty } from "../../kit/feedback/Empty";
import { Loaded } from "../../kit/feedback/Loaded";
import { complain } from "../../kit/feedback/useAction";
import { ActionBar, Page } from "../../kit/frame/Page";
import { useOffice } from "../../kit/session/context";
import { sectionNames } from "../../kit/words/sectionNames";
import { ItemPhoto } from "../items/ItemPhoto";
import { ItemPicker } from "../items/ItemPicker";
import { CatalogueTabs } from "./CatalogueTabs";
import classes from "./quickKeys.module.css";
import { catalogueStrings } from "./strings";
import { usePriceText } from "./usePriceText";

export default function QuickKeysPage() {
  const t = useStrings(catalogueStrings);
  const names = useStrings(sectionNames);
  const setup = useRead("L/till-setup");
  return (
    <Page title={names("quickKeys")} lead={t("keysLead")}>
      <CatalogueTabs />
      <Loaded query={setup}>{({ quickKeys }) => <Keys stored={quickKeys} reread={setup.refetch} />}</Loaded>
    </Page>
  );
}

/** A key is picked up with one press and put down with another, which a finger and a keyboard do alike. */
function Keys({ stored, reread }: { stored: string[]; reread(): Promise<unknown> }) {
  const t = useStrings(catalogueStrings);
  const { api, can } = useOffice();
  const { catalogue } = useCatalogue();
  const colours = useColours();
  const priceText = usePriceText();
  const [picked, pick] = useState<Item>();
  const save = useMutation({
    mutationFn: (quickKeys: string[]) => api.patch("L/till-setup", { body: { quickKeys } }),
    scope: { id: "quickKeys" },
    networkMode: "always",
    onSuccess: () => reread(),
    onError: complain,
  });
  // An id that this device has not pulled yet is kept, so that arranging the others cannot drop it.
  const ids = (save.isPending ? save.variables : stored).filter((id) => !catalogue.get(id)?.archived);
  const isFull = ids.length >= limits.quickKeys;
  const mayChange = can("set_up_tills");

  function arrange(arranged: string[]) {
    pick(undefined);
    save.mutate(arranged);
  }

  function press(item: Item) {
    if (picked && picked.id !== item.id) {
      const others = ids.filter((id) => id !== picked.id);
      const place = ids.indexOf(item.id);
      arrange([...others.slice(0, place), picked.id, ...others.slice(place)]);
    } else {
      pick(picked ? undefined : item);
    }
  }

  const remove = (item: Item) => arrange(ids.filter((id) => id !== item.id));
  return (
    <>
      {mayChange && (
        <ItemPicker
          label={t("addKey")}
          description={isFull && t("keysFull", { count: limits.quickKeys })}
          disabled={isFull}
          maw={480}
          onPick={(item) => (ids.includes(item.id) ? pick(item) : arrange([...ids, item.id]))}
        />
      )}
      {ids.length === 0 && <Empty icon={LayoutGrid} title={t("noKeys")} hint={t("noKeysHint")} />}
      <div className={classes.keys}>
        {ids
          .flatMap((id) => catalogue.get(id) ?? [])
          .map((item) => (
            <button
              key={item.id}
              type="button"
              disabled={!mayChange}
              aria-pressed={item.id === picked?.id}
              onClick={() => press(item)}
              onKeyDown={({ key }) => key === "Delete" && remove(item)}
            >
              <TileFace
                name={item.name}
                colour={colours.get(item.categoryId)}
                picture={<ItemPhoto item={item} />}
                price={priceText(item.price)}
              />
            </button>
          ))}
      </div>
      {mayChange && ids.length > 0 && (
        <ActionBar>
          <Text role="status" flex={1}>
            {picked ? t("placeKey", { name: picked.name }) : t("pickKey")}
          </Text>
          <Button variant="default" flex="none" disabled={!picked} onClick={() => picked && remove(picked)}>
            {t("removeKey")}
          </Button>
        </ActionBar>
      )}
    </>
  );
}
