import { useOffice } from "../../kit/session/context";

export function useBranchName() {
  const { branches } = useOffice();
  return (id: string) => branches.find((branch) => branch.id === id)?.name ?? "";
}
