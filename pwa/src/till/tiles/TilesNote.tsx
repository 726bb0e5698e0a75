import { useStrings } from "../../language/strings";
import { useStore, useStorePart } from "../../state/useStore";
import { useTill } from "../context";
import { itemStrings } from "../items/strings";
import classes from "./tiles.module.css";

/** Says what the tiles leave out; or, until that can be known, how far the catalogue has loaded. */
export function TilesNote({ children }: { children: string | false }) {
  const t = useStrings(itemStrings);
  const { engine, formats } = useTill();
  const { catalogue, loaded } = useStore(engine.items.state);
  const isCopyComplete = useStorePart(engine.status, (status) => status.copyComplete);
  const note = loaded && isCopyComplete ? children : t("loading", { count: formats.quantity(`${catalogue.size}`) });
  return note && <p className={classes.note}>{note}</p>;
}
