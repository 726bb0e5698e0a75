import { Button, Text } from "@mantine/core";
import { useWindowEvent } from "@mantine/hooks";
import { Printer } from "lucide-react";
import { useEffect, useState } from "react";
import { createPortal, flushSync } from "react-dom";
import { useStrings } from "../../../language/strings";
import { Card } from "../../kit/frame/Page";
import classes from "./labels.module.css";
import type { Paper } from "./papers";
import { type Label, type LabelKind, Sheet } from "./Sheet";
import { labelStrings } from "./strings";

/** Shows the first page, and prints them all. */
export function Preview({
  pages,
  count,
  onPrinted,
  ...look
}: {
  pages: (Label | undefined)[][];
  count: number;
  onPrinted(): void;
  paper: Paper;
  kind: LabelKind;
}) {
  const t = useStrings(labelStrings);
  // Thousands of labels are drawn only once the browser is about to print them.
  const [isPrinting, setPrinting] = useState(false);
  useWindowEvent("beforeprint", () => flushSync(() => setPrinting(true)));
  // Not at "afterprint", which some browsers send before they have read the page.
  useWindowEvent("input", () => setPrinting(false));
  useEffect(() => {
    document.body.classList.add("has-labels");
    return () => document.body.classList.remove("has-labels");
  }, []);

  function print() {
    window.print();
    onPrinted();
  }

  const [width, height] = look.paper.page;
  const paper = (
    <div className={classes.paper}>
      <style>{`@page { size: ${width}mm ${height}mm; margin: 0 }`}</style>
      {(isPrinting ? pages : []).map((labels, page) => (
        <Sheet key={page} labels={labels} {...look} />
      ))}
    </div>
  );
  return (
    <Card
      title={t("preview")}
      actions={
        <Button leftSection={<Printer size={16} />} onClick={print}>
          {t("print", { count })}
        </Button>
      }
    >
      <Text size="sm" c="dimmed" px="md" py="xs">
        {t("printHelp")}
      </Text>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard has to be able to scroll it. */}
      <div className={classes.preview} tabIndex={0}>
        <Sheet labels={pages[0] ?? []} {...look} />
      </div>
      {createPortal(paper, document.body)}
    </Card>
  );
}
