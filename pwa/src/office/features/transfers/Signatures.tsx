import { SimpleGrid, Text } from "@mantine/core";
import { useStrings } from "../../../language/strings";
import { transferStrings } from "./strings";

/** The blanks at the foot of a printed delivery note. */
export function Signatures() {
  const t = useStrings(transferStrings);
  return (
    <div data-print-only>
      <SimpleGrid cols={3} mt={64}>
        {(["driver", "receiver", "signedOn"] as const).map((blank) => (
          <Text key={blank} size="sm" style={{ borderTop: "1px solid" }}>
            {t(blank)}
          </Text>
        ))}
      </SimpleGrid>
    </div>
  );
}
