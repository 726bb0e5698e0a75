export default function Office() {
  return null;
}
