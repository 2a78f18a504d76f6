import { withoutEntities } from "../shared/figma/entities.ts";
import type { Ref } from "../shared/figma/refs.ts";
import type { RunReply } from "../shared/protocol.ts";
import type { Style } from "./styles.ts";

type Target = Variable | VariableCollection | Style;

/** The objects that a transaction has touched, and how to take back what it did to them. */
export class Journal {
  readonly undos: (() => void | Promise<void>)[] = [];
  layers: RunReply["layers"];
  onCreate: (ref: Ref, id: string) => void = () => {};
  private readonly ids = new Map<Ref, string>();
  private readonly objects = new Map<string, Target>();
  private readonly fresh = new Set<Target>();

  readonly idOf = (ref: Ref): string => this.ids.get(ref) ?? ref;

  name(ref: Ref, id: string): void {
    this.ids.set(ref, id);
    this.onCreate(ref, id);
  }

  created<T extends Target>(ref: Ref, object: T): T {
    const { id } = object;
    this.name(ref, id);
    this.objects.set(id, object);
    this.fresh.add(object);
    this.undos.push(() => object.remove());
    return object;
  }

  /** Removing a new object takes back all that was done to it. */
  isFresh(object: Target): boolean {
    return this.fresh.has(object);
  }

  /** Sets a property, unless the value is absent. */
  assign<T extends Target, K extends keyof T>(object: T, key: K, value: T[K] | undefined): void {
    if (value === undefined) return;
    const before = this.isFresh(object) ? undefined : object[key];
    object[key] = value;
    if (before === undefined) return;
    this.undos.push(() => {
      object[key] = before;
    });
  }

  /** Sets a description, unless it is absent. The old one may have been read with entities in it (VAR-24). */
  describe(object: Variable | Style, description: string | undefined): void {
    if (description === undefined) return;
    const before = this.isFresh(object) ? undefined : object.description;
    object.description = description;
    if (before === undefined) return;
    this.undos.push(() => {
      object.description = before;
      if (object.description !== before) object.description = withoutEntities(before);
    });
  }

  variable(ref: Ref): Promise<Variable> {
    return this.find(ref, "variable", (id) => figma.variables.getVariableByIdAsync(id));
  }

  collection(ref: Ref): Promise<VariableCollection> {
    return this.find(ref, "collection", (id) => figma.variables.getVariableCollectionByIdAsync(id));
  }

  style(ref: Ref): Promise<Style> {
    return this.find(ref, "style", (id) => figma.getStyleByIdAsync(id) as Promise<Style | null>);
  }

  private async find<T extends Target>(ref: Ref, kind: string, lookUp: (id: string) => Promise<T | null>): Promise<T> {
    const id = this.idOf(ref);
    const object = (this.objects.get(id) as T | undefined) ?? (await lookUp(id));
    if (!object) throw new Error(`The ${kind} ${id} is no longer in the file.`);
    this.objects.set(id, object);
    return object;
  }
}
