import { readdirSync, readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { DTCG_TYPES } from "../../../shared/model/token-type.ts";
import { corpusPath } from "../../corpus.ts";

const BASE = "https://www.designtokens.org/schemas/2025.10/";
let ajv: Ajv | undefined;

function validatorOf(schema: string) {
  if (!ajv) {
    const formats = {
      "uri-reference": /^[\w\-.~!$&'()*+,;=:@/?#%]*$/,
      "json-pointer-uri-fragment": /^#(\/([\w\-.!$&'()*+,;:=@]|%[\da-f]{2}|~[01])*)*$/i,
    };
    ajv = new Ajv({ strict: false, formats });
    const folder = corpusPath("_dtcg-schema", "2025.10");
    for (const name of readdirSync(folder, { recursive: true }) as string[]) {
      if (name.endsWith(".json")) ajv.addSchema(JSON.parse(readFileSync(`${folder}/${name}`, "utf8")));
    }
  }
  const validate = ajv.getSchema(BASE + schema);
  if (!validate) throw new Error(`The corpus has no schema ${schema}.`);
  return validate;
}

/** The files that the official schemas refuse. A token of a type that DTCG lacks is checked as if it were a number. */
export function schemaFaults(texts: Record<string, string>) {
  const asNumber = (_: string, node: { $type?: string } | null) =>
    typeof node?.$type === "string" && "$value" in node && !DTCG_TYPES.has(node.$type)
      ? { ...node, $type: "number", $value: 0 }
      : node;
  return Object.entries(texts).flatMap(([path, text]) => {
    const validate = validatorOf(path.endsWith(".resolver.json") ? "resolver.json" : "format.json");
    if (validate(JSON.parse(text, asNumber))) return [];
    const places = (validate.errors ?? []).map(({ instancePath }) => instancePath);
    return [`${path}: ${places.sort((a, b) => b.length - a.length)[0]}`];
  });
}
