import { createHash } from "node:crypto";
import { refuse } from "../refusal.ts";
import { bytes, string } from "../schema.ts";
import type { Image, PluginAPI } from "../typings.ts";
import { defineKind, field, type Members } from "./object.ts";

/** How PNG, JPEG and GIF files begin. */
const signatures = /^(89504e47|ffd8ff|47494638)/;

/** Width and height, as each format's header has them. A header that is cut short throws. */
function sidesOf(data: Buffer): number[] {
  if (data[0] === 0x47) return [data.readUInt16LE(6), data.readUInt16LE(8)];
  if (data[0] === 0x89) return [data.readUInt32BE(16), data.readUInt32BE(20)];
  for (let at = 2; ; at += 2 + data.readUInt16BE(at + 2)) {
    if (/^ffc[^48c]$/.test(data.toString("hex", at, at + 2)))
      return [data.readUInt16BE(at + 7), data.readUInt16BE(at + 5)];
  }
}

const wrapImage = defineKind<Image, { hash: string; data: Uint8Array }>("Image", {
  hash: field("hash"),
  getBytesAsync: { call: ({ data }) => data },
});

export const imageMembers: Members<PluginAPI, unknown> = {
  createImage: {
    write(_, context, value) {
      const data = bytes(value, "data");
      if (!signatures.test(Buffer.from(data.subarray(0, 4)).toString("hex")))
        refuse("BOX-7", "Image type is unsupported");
      if (Math.max(...sidesOf(Buffer.from(data))) > 4096) refuse("IMG-1", "Image is too large");
      const hash = createHash("sha1").update(data).digest("hex");
      return () => {
        context.document.images.set(hash, data);
        return wrapImage({ hash, data }, context);
      };
    },
  },
  getImageByHash: {
    call(_, context, value) {
      const hash = string(value, "hash");
      const data = context.document.images.get(hash);
      return data ? wrapImage({ hash, data }, context) : null;
    },
  },
};
