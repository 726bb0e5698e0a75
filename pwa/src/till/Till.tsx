export default function Till() {
  return null;
}
