// Some report that Figma escapes the descriptions that a plugin reads, and its typings do not say so (VAR-24).
import type { FigmaDocument, FigmaStyle, FigmaVariable } from "../../model/document.ts";
import { hasBareSign, plainDescription, readsBackAs, withoutEntities } from "../entities.ts";
import type { Ledger } from "./ledger.ts";

/** The document with each description as its author wrote it, whether or not Figma has escaped them. */
export function withPlainDescriptions(document: FigmaDocument, ledger: Ledger): FigmaDocument {
  const { variables, styles } = document;
  const objects = [...variables, ...styles];
  if (objects.every(({ description }) => !description.includes("&"))) return document;

  const written = new Map(ledger.objects.map((entry) => [entry.id, entry.written.description]));
  const isAsWritten = ({ id, description }: FigmaVariable | FigmaStyle): boolean => description === written.get(id);
  const isEscaped = ({ id, description }: FigmaVariable | FigmaStyle): boolean =>
    description !== written.get(id) && withoutEntities(description) === written.get(id);
  const showsPlainText = (object: FigmaVariable | FigmaStyle): boolean =>
    hasBareSign(object.description) || (isAsWritten(object) && object.description.includes("&"));
  // Without evidence either way, an entity is more likely Figma's than a designer's.
  const escapes = !objects.some(showsPlainText) || objects.some(isEscaped);

  function plain<T extends FigmaVariable | FigmaStyle>(object: T): T {
    const own = written.get(object.id);
    if (typeof own === "string" && readsBackAs(own, object.description)) return { ...object, description: own };
    return escapes ? { ...object, description: plainDescription(object.description) } : object;
  }
  return { ...document, variables: variables.map(plain), styles: styles.map(plain) };
}
