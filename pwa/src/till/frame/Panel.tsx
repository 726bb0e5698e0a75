import { CloseButton } from "@mantine/core";
import { useWindowEvent } from "@mantine/hooks";
import { ArrowLeft } from "lucide-react";
import { type MouseEvent, type ReactNode, useRef } from "react";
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
  const wasTapped = useRef(false);
  useBack(close);
  useWindowEvent("keydown", ({ key }) => key === "Escape" && close());

  // The second half of a double tap on the button that opened it would land on whatever has taken its place.
  function ignoreBounce(event: MouseEvent) {
    if (event.detail > 1 && !wasTapped.current) {
      event.preventDefault();
      event.stopPropagation();
    }
    wasTapped.current = true;
  }

  return (
    <section
      className={classes.panel}
      role="dialog"
      aria-label={title}
      onKeyDown={walkWithArrows}
      onClickCapture={ignoreBounce}
    >
      <div className={classes.panelHead}>
        <CloseButton size={48} icon={<ArrowLeft />} aria-label={t("close")} onClick={close} />
        <h2>{title}</h2>
      </div>
      {children}
    </section>
  );
}
