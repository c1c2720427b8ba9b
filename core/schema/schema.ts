import type { ConfigFile } from '../document/index.js';
import type { Path, Step, Value } from '../tree/index.js';
import { Subject } from './check/subject.js';
import { validate } from './check/validate.js';
import { describe } from './guide/describe.js';
import { QuickChecker } from './guide/quick-checker.js';
import type { Description, Guide, Mistake } from './guide/guide.js';
import { Location } from './guide/location.js';
import { reshape } from './guide/reshape.js';
import { starter } from './guide/starter.js';
import { compile } from './rules/compile.js';
import type { Rule } from './rules/rule.js';

interface Visited {
  readonly location: Location;
  below?: Map<Step, Visited>;
}

/** A JSON Schema, ready to guide the form and to check files. */
export class Schema implements Guide {
  /** A sentence for each part that is broken. Such a part allows anything, and the rest still applies. */
  readonly faults: readonly string[];
  /** The addresses of the documents that it refers to and does not have. */
  readonly missing: readonly string[];
  readonly #root: Rule;
  readonly #visited = new WeakMap<ConfigFile, Visited>();
  readonly #quickChecker = new QuickChecker({ breadth: 64, depth: 3 });

  /** `documents` holds parsed schemas by address, the root first. Throws `SchemaError`. */
  constructor(documents: ReadonlyMap<string, Value>) {
    ({ root: this.#root, faults: this.faults, missing: this.missing } = compile(documents));
  }

  get title(): string | undefined {
    return this.#root.title;
  }

  /** Costs the whole file, so an editor calls it off the thread that handles keys. */
  validate(file: ConfigFile): Mistake[] {
    return validate(this.#root, file);
  }

  describe(file: ConfigFile, path: Path): Description | undefined {
    return describe(this.#locate(file, path));
  }

  absent(file: ConfigFile, path: Path): readonly string[] {
    const { entry } = this.#locate(file, path);
    const { subject } = entry;
    return !subject || subject.type === 'null' || subject.as(['object']) ? entry.absent : [];
  }

  starter(file: ConfigFile, path: Path): Value {
    const location = this.#locate(file, path);
    return starter(location.under(location.rules));
  }

  inBranch(file: ConfigFile, path: Path, branch: number): Value {
    return reshape(this.#locate(file, path), branch, new QuickChecker({ breadth: Infinity, depth: Infinity }).check);
  }

  #locate(file: ConfigFile, path: Path): Location {
    const { syntax, tree } = file;
    const { documents } = tree.top.node.traits;
    this.#quickChecker.refill();
    let visited = this.#visited.get(file);
    if (!visited) {
      const rule = documents ? { items: this.#root } : this.#root;
      visited = { location: new Location(this.#quickChecker.check, syntax, [rule], Subject.at(syntax, tree.root)) };
      this.#visited.set(file, visited);
    }
    for (const step of path) {
      const below: Map<Step, Visited> = (visited.below ??= new Map());
      if (!below.has(step)) below.set(step, { location: visited.location.child(step) });
      visited = below.get(step)!;
    }
    return visited.location;
  }
}
