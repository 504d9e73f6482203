/** A file as the API's `Download`. Text goes as UTF-8. */
export function download(
  name: string,
  content: string | Uint8Array,
): { name: string; base64: string } {
  return { name, base64: Buffer.from(content).toString('base64') };
}
