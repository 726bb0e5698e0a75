import { Button, FileButton, Group, Input } from "@mantine/core";
import { ImagePlus } from "lucide-react";
import { useRef, useState } from "react";
import type { Item } from "../../../api/wire";
import { useStrings } from "../../../language/strings";
import { Picture, usePhoto } from "./ItemPhoto";
import { shrinkPhoto } from "./shrinkPhoto";
import { itemStrings } from "./strings";

export type PhotoChange = Blob | "kept" | "removed";

interface Props {
  item: Partial<Item>;
  value: PhotoChange;
  onChange(change: PhotoChange): void;
}

export function PhotoField({ item, value, onChange }: Props) {
  const t = useStrings(itemStrings);
  const stored = usePhoto(item);
  const [isUnreadable, setUnreadable] = useState(false);
  const forgetFile = useRef<() => void>(null);
  const hasPhoto = value === "kept" ? !!item.photoId : value !== "removed";

  async function take(file: File | null) {
    if (file) {
      const photo = await shrinkPhoto(file).catch(() => undefined);
      setUnreadable(!photo);
      onChange(photo ?? value);
      forgetFile.current?.();
    }
  }

  return (
    <Input.Wrapper label={t("photo")} labelElement="div" error={isUnreadable && t("notAPhoto")}>
      <Group gap="xs" my={4}>
        {hasPhoto && <Picture photo={value instanceof Blob ? value : stored} width={100} />}
        <FileButton accept="image/*" resetRef={forgetFile} onChange={take}>
          {(props) => (
            <Button {...props} variant="default" leftSection={<ImagePlus size={16} />}>
              {t(hasPhoto ? "changePhoto" : "addPhoto")}
            </Button>
          )}
        </FileButton>
        {hasPhoto && (
          <Button variant="subtle" onClick={() => onChange(item.photoId ? "removed" : "kept")}>
            {t("removePhoto")}
          </Button>
        )}
      </Group>
    </Input.Wrapper>
  );
}
