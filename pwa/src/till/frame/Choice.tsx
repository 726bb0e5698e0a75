import { Text, UnstyledButton } from "@mantine/core";
import type { ReactNode } from "react";
import { focusFirstWithKeyboard } from "./focus";
import classes from "./frame.module.css";

interface Props {
  title: ReactNode;
  detail?: ReactNode;
  start?: ReactNode;
  end?: ReactNode;
  /** Takes the focus, so that Enter picks it. */
  isFirst?: boolean;
  onClick(): void;
}

/** One row of a list to pick from, large enough for a finger. */
export function Choice({ title, detail, start, end, isFirst, onClick }: Props) {
  return (
    <UnstyledButton className={classes.choice} onClick={onClick} {...(isFirst && focusFirstWithKeyboard)}>
      {start}
      <span className={classes.choiceText}>
        <Text span display="block" fw={600}>
          {title}
        </Text>
        {detail && (
          <Text span display="block" size="sm" c="dimmed">
            {detail}
          </Text>
        )}
      </span>
      <span className={classes.choiceEnd}>{end}</span>
    </UnstyledButton>
  );
}
