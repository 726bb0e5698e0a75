import { Button, FileButton, Group } from "@mantine/core";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { CircleAlert, FileUp } from "lucide-react";
import { useState } from "react";
import { v7 as uuidv7 } from "uuid";
import { language } from "../../../language/language";
import { useStrings } from "../../../language/strings";
import { Empty } from "../../kit/feedback/Empty";
import { Waiting } from "../../kit/feedback/Loaded";
import { Card, Page } from "../../kit/frame/Page";
import { Problem } from "../../kit/server/Api";
import { objectionTo } from "../../kit/server/problems";
import { useOffice } from "../../kit/session/context";
import { sectionNames } from "../../kit/words/sectionNames";
import { KINDS } from "../drafts/kinds";
import { Matching } from "./Matching";
import { deliveryStrings } from "./strings";

const MARKS = ["point", "comma"] as const;

export default function DeliveryPage() {
  const t = useStrings(deliveryStrings);
  const names = useStrings(sectionNames);
  const [chosen, setChosen] = useState<{ key: string; file: File }>();
  const chooser = (
    <FileButton
      key={chosen?.key}
      accept=".csv,.tsv,.txt,.xlsx,.xml"
      onChange={(file) => file && setChosen({ key: uuidv7(), file })}
    >
      {(props) => (
        <Button {...props} variant={chosen && "default"}>
          {t(chosen ? "another" : "choose")}
        </Button>
      )}
    </FileButton>
  );
  return (
    <Page
      title={t("title")}
      lead={chosen?.file.name}
      parent={{ label: names("receipts"), to: KINDS.grn.list }}
      actions={chosen && chooser}
    >
      {chosen ? (
        <Reading key={chosen.key} fileKey={chosen.key} file={chosen.file} />
      ) : (
        <Card>
          <Empty icon={FileUp} title={t("empty")} hint={t("emptyHint")}>
            {chooser}
          </Empty>
        </Card>
      )}
    </Page>
  );
}

/** The file is read again for each supplier that is chosen, since the codes in it are that supplier's. */
function Reading({ fileKey, file }: { fileKey: string; file: File }) {
  const t = useStrings(deliveryStrings);
  const { api, branch } = useOffice();
  const [options, setOptions] = useState<{ supplierId?: string; decimalMark?: (typeof MARKS)[number] }>({});
  const { data, error, isPlaceholderData } = useQuery({
    queryKey: [branch.id, "delivery", fileKey, options],
    queryFn: () => api.post("L/deliveries/read", { ...options, body: file, language: language.get() }),
    placeholderData: keepPreviousData,
    staleTime: "static",
  });
  if (error) {
    return (
      <Card>
        <Empty icon={CircleAlert} hint={objectionTo(error).message}>
          {error instanceof Problem && error.answer.field === "decimalMark" && (
            <Group justify="center">
              {MARKS.map((decimalMark) => (
                <Button key={decimalMark} variant="default" onClick={() => setOptions({ ...options, decimalMark })}>
                  {t(decimalMark)}
                </Button>
              ))}
            </Group>
          )}
        </Empty>
      </Card>
    );
  }
  return data ? (
    <Matching
      delivery={data}
      supplierId={options.supplierId ?? data.supplierId}
      isStale={isPlaceholderData}
      onSupplier={(supplierId) => setOptions({ ...options, supplierId: supplierId || undefined })}
    />
  ) : (
    <Waiting />
  );
}
