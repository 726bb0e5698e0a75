import { Button, Group } from "@mantine/core";
import { shopWords, wayName } from "../../language/shopWords";
import { useStrings } from "../../language/strings";
import { BY_CARD, type Way } from "../../money/payments";
import { payStrings } from "./strings";
import { useWays } from "./ways";

interface Props {
  value: Way;
  withStoreCredit?: boolean;
  onChange(way: Way): void;
}

/** How money is given back, or paid towards an account: any way but on account. */
export function WayPicker({ value, withStoreCredit, onChange }: Props) {
  const t = useStrings(payStrings);
  const word = useStrings(shopWords);
  const ways: Way[] = [...useWays(false, onChange), ...(withStoreCredit ? [BY_CARD] : [])];
  return (
    <Group role="group" aria-label={t("method")} gap={6}>
      {ways.map(({ method, way }) => {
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
            {way === BY_CARD.way ? t("storeCredit") : wayName(word, { method, way })}
          </Button>
        );
      })}
    </Group>
  );
}
