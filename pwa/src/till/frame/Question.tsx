import { Button } from "@mantine/core";
import { useStrings } from "../../language/strings";
import classes from "./frame.module.css";
import { frameStrings } from "./strings";

interface Props {
  text: string;
  onYes(): void;
  onNo(): void;
}

const focus = (button: HTMLElement | null) => button?.focus();

/** Asks about a figure that looks like a slip. "No" has the focus, so no number of Enters gets past it. */
export function Question({ text, onYes, onNo }: Props) {
  const t = useStrings(frameStrings);
  const answer = { size: "lg", fz: "md", px: 6 };
  return (
    <div className={classes.question}>
      <p role="alert">{text}</p>
      <Button {...answer} ref={focus} data-autofocus onClick={onNo}>
        {t("no")}
      </Button>
      <Button {...answer} variant="default" onClick={onYes}>
        {t("yes")}
      </Button>
    </div>
  );
}
