import { isMap, mapAt } from "../../../model/data.ts";
import { plainName } from "../../../values/raw.ts";
import { inFencedVariant } from "../../design-md.ts";
import { findingAt, type Rule } from "../../rule.ts";

/** `Colors` alone holds the light colours of a file that names no light mode. */
const REQUIRED = [
  { headings: ["Colors / Light", "Colors"], names: ["primary", "ink", "bg"] },
  { headings: ["Typography / Family"], names: ["sans"] },
  { headings: ["Typography / Size"], names: ["base"] },
];

const plainHeading = (heading: string): string => plainName(heading.replace(/^\d[\d.]*\s|\//g, ""));

export const requiredToken: Rule = {
  code: "required-token",
  severity: "warning",
  check: inFencedVariant(function* (document) {
    if (!/<!--\s*@designdrop/.test(document.file.text))
      yield findingAt(
        document.at(),
        "This file lacks the comment that tools know it by. Add <!-- @designdrop name=… version=… -->.",
      );
    const sections = Array.from(mapAt(document.data()) ?? []);
    for (const { headings, names } of REQUIRED) {
      const found = sections.filter(([heading]) => headings.map(plainHeading).includes(plainHeading(heading)));
      const heading = found[0]?.[0];
      for (const name of names) {
        if (found.some(([, values]) => isMap(values) && values.has(name))) continue;
        const at = heading === undefined ? document.at() : document.at(heading);
        yield findingAt(at, `This file lacks the required --${name}. Add it under "## ${heading ?? headings[0]}".`);
      }
    }
  }),
};
