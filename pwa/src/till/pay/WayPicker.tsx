import { Button, Group } from "@mantine/core";
import { shopWords, wayName } from "../../language/shopWords";
import { useStrings } from "../../language/strings";
import type { Way } from "../../money/payments";
import { payStrings } from "./strings";
import { useWays } from "./ways";

/** How money is given back, or paid towards an account: any way but on account. */
export function WayPicker({ value, onChange }: { value: Way; onChange(way: Way): void }) {
  const t = useStrings(payStrings);
  const word = useStrings(shopWords);
  return (
    <Group role="group" aria-label={t("method")} gap={6}>
      {useWays(false, onChange).map(({ method, way }) => {
        const isChosen = method === value.method && way === value.way;
        return (
          <Button
            key={way ?? method}
            h={48}
            px="sm"
            flex="auto"
            variant={isChosen ? "filled" : "default"}
            aria-pressed={isChosen}
            onClick={() => onChange({ method, way })}
          >
            {wayName(word, { method, way })}
          </Button>
        );
      })}
    </Group>
  );
}
