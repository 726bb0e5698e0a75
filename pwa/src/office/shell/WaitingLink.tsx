import { Badge } from "@mantine/core";
import { Link } from "wouter";
import { useStrings } from "../../language/strings";
import { useInboxCounts } from "../features/approvals/useInboxCounts";
import classes from "./shell.module.css";
import { shellStrings } from "./strings";

/** Where the menu is folded away, a cashier's request would otherwise go unseen. */
export function WaitingLink() {
  const t = useStrings(shellStrings);
  const count = useInboxCounts()?.held ?? 0;
  return (
    count > 0 && (
      <Link href="/office/approvals" className={classes.waiting} aria-label={t("waiting", { count })}>
        <Badge component="span" color="red" size="lg" px={8}>
          {count}
        </Badge>
      </Link>
    )
  );
}
