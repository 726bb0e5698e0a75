import { CloseButton } from "@mantine/core";
import { useWindowEvent } from "@mantine/hooks";
import { ArrowLeft } from "lucide-react";
import type { ReactNode } from "react";
import { useStrings } from "../../language/strings";
import { useTill } from "../context";
import { walkWithArrows } from "./focus";
import classes from "./frame.module.css";
import { frameStrings } from "./strings";
import { useBack } from "./useBack";

/** A dialog that takes the place of the items, beside the bill. On a phone it takes the place of both. */
export function Panel({ title, children }: { title: string; children: ReactNode }) {
  const t = useStrings(frameStrings);
  const { close } = useTill();
  useBack(close);
  useWindowEvent("keydown", ({ key }) => key === "Escape" && close());

  return (
    <section className={classes.panel} role="dialog" aria-label={title} onKeyDown={walkWithArrows}>
      <div className={classes.panelHead}>
        <CloseButton size={48} icon={<ArrowLeft />} aria-label={t("close")} onClick={close} />
        <h2>{title}</h2>
      </div>
      {children}
    </section>
  );
}
