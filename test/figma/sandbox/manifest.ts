import { refuse } from "../refusal.ts";
import {
  array,
  boolean,
  dictionary,
  invalid,
  number,
  object,
  oneOf,
  optional,
  record,
  type Schema,
  string,
  variants,
  withDefault,
} from "../schema.ts";

const list = <T>(item: Schema<T>): Schema<T[]> => withDefault(array(item), []);

/** The commands in one entry of a menu (MAN-4). */
const menuEntry: Schema<string[]> = (value, path) => {
  const entry = record(value, path);
  if ("menu" in entry) return object({ name: string, menu: array(menuEntry) }, "MAN-4")(entry, path).menu.flat();
  if (!("separator" in entry)) return [object({ name: string, command: string }, "MAN-4")(entry, path).command];
  return object({ separator: boolean }, "MAN-4")(entry, path).separator ? [] : invalid(path, "Expected true", "MAN-4");
};

const languages = { includedLanguages: optional(array(string)) };
const preference = variants("itemType", {
  unit: object({
    itemType: oneOf("unit"),
    scaledUnit: string,
    defaultScaleFactor: number(),
    default: optional(boolean),
    ...languages,
  }),
  select: object({
    itemType: oneOf("select"),
    propertyName: string,
    label: string,
    options: array(object({ label: string, value: string, isDefault: optional(boolean) })),
    ...languages,
  }),
  action: object({ itemType: oneOf("action"), propertyName: string, label: string, ...languages }),
});

const uiFiles: Schema<string | Record<string, string>> = (value, path) =>
  typeof value === "string" ? value : dictionary(string)(value, path);

const fields = object(
  {
    name: string,
    id: optional(string),
    api: oneOf("1.0.0"),
    main: string,
    ui: optional(uiFiles),
    build: optional(string),
    editorType: array(oneOf("figma", "figjam", "dev", "slides", "buzz")),
    documentAccess: oneOf("dynamic-page"),
    networkAccess: optional(
      object({ allowedDomains: array(string), reasoning: optional(string), devAllowedDomains: list(string) }, "MAN-6"),
    ),
    permissions: list(oneOf("currentuser", "activeusers", "fileusers", "payments", "teamlibrary")),
    capabilities: list(oneOf("codegen", "inspect", "vscode", "textreview")),
    menu: list(menuEntry),
    relaunchButtons: list(object({ command: string, name: string, multipleSelection: optional(boolean) }, "MAN-4")),
    codegenLanguages: list(object({ label: string, value: string }, "MAN-5")),
    codegenPreferences: list(preference),
  },
  "MAN-6",
);

export type Manifest = ReturnType<typeof fields>;

const domains = (manifest: Manifest): string[] => manifest.networkAccess?.allowedDomains ?? ["none"];
const inDevMode = (manifest: Manifest): boolean => manifest.editorType.includes("dev");

const faults: [rule: string, message: string, found: (manifest: Manifest) => boolean][] = [
  ["MAN-1", "editorType is empty", (m) => m.editorType.length === 0],
  ["MAN-1", "figjam and dev cannot be combined", (m) => inDevMode(m) && m.editorType.includes("figjam")],
  ["MAN-2", "allowedDomains is empty", (m) => domains(m).length === 0],
  ["MAN-2", '"none" must stand alone', (m) => domains(m).includes("none") && domains(m).length > 1],
  [
    "MAN-2",
    "* and localhost need a reasoning",
    (m) => !m.networkAccess?.reasoning && domains(m).some((domain) => /^\*$|\/\/localhost\b/.test(domain)),
  ],
  [
    "MAN-6",
    "a domain has no scheme",
    (m) =>
      [...domains(m), ...(m.networkAccess?.devAllowedDomains ?? [])].some(
        (d) => !/^(none$|\*$|(http|ws)s?:\/\/)/.test(d),
      ),
  ],
  [
    "MAN-5",
    "codegen needs the dev editor and codegenLanguages",
    (m) => m.capabilities.includes("codegen") && !(inDevMode(m) && m.codegenLanguages.length > 0),
  ],
  ["MAN-6", "inspect needs the dev editor", (m) => m.capabilities.includes("inspect") && !inDevMode(m)],
  ["MAN-6", "there are two unit items", (m) => m.codegenPreferences.filter((p) => p.itemType === "unit").length > 1],
  [
    "MAN-6",
    "a select needs exactly one default",
    (m) =>
      m.codegenPreferences.some((p) => p.itemType === "select" && p.options.filter((o) => o.isDefault).length !== 1),
  ],
  [
    "MAN-6",
    "a relaunch command is repeated",
    (m) => new Set(m.relaunchButtons.map((button) => button.command)).size < m.relaunchButtons.length,
  ],
];

export function parseManifest(json: unknown): Manifest {
  const given = record(json, "manifest");
  for (const key of ["name", "api", "main", "editorType", "documentAccess"]) {
    if (given[key] === undefined) refuse("MAN-1", `Manifest error: "${key}" is missing`);
  }
  const manifest = fields(given, "manifest");
  for (const [rule, message, found] of faults) if (found(manifest)) refuse(rule, `Manifest error: ${message}`);
  return manifest;
}

/** What `figma.command` reads. A plugin with a menu starts only through one of its entries (MAN-4). */
export function launchCommand(manifest: Manifest, command: string | undefined): string {
  const menu = manifest.menu.flat();
  if (command === undefined) return menu[0] ?? "";
  const known = menu.includes(command) || manifest.relaunchButtons.some((button) => button.command === command);
  return known ? command : refuse("MAN-4", `The manifest has no command "${command}"`);
}
