import { messageOf } from "./errors.ts";

/**
 * Runs a write that may change the font of some layer or style. Only Figma's refusal tells which font that is
 * (BND-13), so each font that it names is loaded and the write is tried again.
 */
export async function withFonts(write: () => void | Promise<void>): Promise<void> {
  const tried = new Set<string>();
  for (;;) {
    try {
      return await write();
    } catch (error) {
      const [named, family, style] = /family: ?"(.+?)", style: ?"(.+?)"/.exec(messageOf(error)) ?? [];
      if (named === undefined || !family || !style || tried.size === tried.add(named).size) throw error;
      await figma.loadFontAsync({ family, style });
    }
  }
}
