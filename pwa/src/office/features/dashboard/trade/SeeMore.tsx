import { Text } from "@mantine/core";
import { To } from "../../../kit/frame/To";

/** The link in a card's head, to the figures behind it. */
export function SeeMore({ to, children }: { to: string; children: string }) {
  return (
    <Text size="sm">
      <To href={to}>{children}</To>
    </Text>
  );
}
