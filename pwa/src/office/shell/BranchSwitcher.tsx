import { NativeSelect, Text } from "@mantine/core";
import { useLocation } from "wouter";
import { useStrings } from "../../language/strings";
import { useOffice } from "../kit/session/context";
import { chooseBranch } from "../kit/session/session";
import { words } from "../kit/words/words";
import { sectionAt } from "./sections";
import classes from "./shell.module.css";
import { shellStrings } from "./strings";

export function BranchSwitcher() {
  const t = useStrings(shellStrings);
  const w = useStrings(words);
  const { branch, branches } = useOffice();
  const [path, navigate] = useLocation();
  if (branches.length === 1) {
    return (
      <Text fw={600} truncate className={classes.branch} maw="none">
        {branch.name}
      </Text>
    );
  }
  return (
    <NativeSelect
      aria-label={w("branch")}
      className={classes.branch}
      data={branches.map(({ id, name, active }) => ({ value: id, label: active ? name : t("inactive", { name }) }))}
      value={branch.id}
      onChange={(event) => {
        // A document, or a filter by one, means nothing in another branch.
        navigate(sectionAt(path)?.path ?? "/office");
        chooseBranch(event.currentTarget.value);
      }}
    />
  );
}
