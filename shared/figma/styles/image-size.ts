declare const atob: (text: string) => string;

/** In pixels, each way (IMG-1). */
export const LARGEST_IMAGE = 4096;

/** The frame headers among a JPEG's markers. The three in between name tables and an extension. */
const isFrame = (marker: number): boolean => marker >= 0xc0 && marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker);

/** The longer side of a PNG, GIF or JPEG, from its header. Nothing where that is cut short. */
export function longerSide(base64: string): number | undefined {
  // Base64 comes in fours, and without its padding never has one character over.
  if (base64.endsWith("=") ? base64.length % 4 !== 0 : base64.length % 4 === 1) return undefined;
  const bytes = atob(base64);
  const byte = (at: number): number => bytes.charCodeAt(at);
  const word = (at: number): number => byte(at) * 256 + byte(at + 1);
  let sides: number[];
  if (bytes.startsWith("GIF")) sides = [6, 8].map((at) => byte(at) + byte(at + 1) * 256);
  else if (bytes.startsWith("PNG", 1)) sides = [16, 20].map((at) => word(at) * 65536 + word(at + 2));
  else {
    let at = 2;
    while (at < bytes.length && !isFrame(byte(at + 1))) at += byte(at + 1) === 0xff ? 1 : 2 + word(at + 2);
    sides = [word(at + 5), word(at + 7)];
  }
  return Math.max(...sides) || undefined;
}
