/** A colour as `tessera resolve` prints it, from its six hex digits. */
export const srgb = (hex: string, alpha = 1) => ({
  colorSpace: "srgb",
  components: [1, 3, 5].map((start) => Number.parseInt(hex.slice(start, start + 2), 16) / 255),
  alpha,
});

/** A resolved sRGB colour, rounded to six hex digits. */
export const hexOf = ({ components }: { components: number[] }) =>
  `#${components.map((channel) => (0x100 + Math.round(channel * 255)).toString(16).slice(1)).join("")}`;
