import { useQuery } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import type { Item } from "../../../api/wire";
import { useOffice } from "../../kit/session/context";

export function usePhoto({ id = "", photoId }: Partial<Item>): Blob | undefined {
  const { api, branch } = useOffice();
  return useQuery({
    queryKey: [branch.id, "photo", photoId],
    queryFn: () => api.download("L/items/{id}/photo", { id }),
    enabled: !!photoId,
    staleTime: "static",
  }).data;
}

/** With no `width`, it leaves its size to what is around it. */
export function Picture({ photo, width }: { photo: Blob | undefined; width?: number }) {
  const [url, setUrl] = useState<string>();
  useEffect(() => {
    const made = photo && URL.createObjectURL(photo);
    setUrl(made);
    return () => URL.revokeObjectURL(made ?? "");
  }, [photo]);
  const size = width ? { width, height: width * 0.6, borderRadius: 8 } : {};
  return url && <img src={url} alt="" style={{ objectFit: "cover", ...size }} />;
}

export function ItemPhoto({ item, width }: { item: Item; width?: number }) {
  return <Picture photo={usePhoto(item)} width={width} />;
}
