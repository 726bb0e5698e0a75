import { Button } from "@mantine/core";
import { useLiveQuery } from "dexie-react-hooks";
import { memo } from "react";
import { useStrings } from "../../language/strings";
import { useTill } from "../context";
import classes from "./items.module.css";
import { itemStrings } from "./strings";

interface Props {
  chosen: string | undefined;
  onChoose(id: string | undefined): void;
}

export const Categories = memo(function Categories({ chosen, onChoose }: Props) {
  const t = useStrings(itemStrings);
  const { db } = useTill().engine;
  const categories = useLiveQuery(() => db.categories.filter(({ archived }) => !archived).toArray(), [db]);
  if (!categories?.length) {
    return null;
  }
  const byName = categories.toSorted((first, second) => first.name.localeCompare(second.name));
  return (
    <fieldset className={classes.categories} aria-label={t("categories")}>
      {[{ id: undefined, name: t("all") }, ...byName].map(({ id, name }) => (
        <Button
          key={id ?? ""}
          h={48}
          radius="xl"
          fw={550}
          variant={id === chosen ? "filled" : "default"}
          aria-pressed={id === chosen}
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => onChoose(id)}
        >
          {name}
        </Button>
      ))}
    </fieldset>
  );
});
