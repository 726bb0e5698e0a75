import { Button, Center } from "@mantine/core";
import { useStrings } from "../../../language/strings";
import type { Pages } from "../data/queries";
import { words } from "../words/words";

export function ShowMore({ onClick, isBusy }: { onClick(): void; isBusy?: boolean }) {
  const t = useStrings(words);
  return (
    <Center p="xs" data-screen-only>
      <Button variant="subtle" loading={isBusy} onClick={onClick}>
        {t("showMore")}
      </Button>
    </Center>
  );
}

/** The way to a list's next page, while it has one. */
export function NextPage({ pages }: { pages: Pages<unknown> }) {
  return pages.fetchMore && <ShowMore onClick={() => pages.fetchMore?.()} isBusy={pages.isFetchingMore} />;
}
