/** A map with two keys. The search asks these so often that building one key from both would dominate it. */
export class PairMap<Row, Column, Value> {
  readonly #rows = new Map<Row, Map<Column, Value>>();

  get(row: Row, column: Column): Value | undefined {
    return this.#rows.get(row)?.get(column);
  }

  set(row: Row, column: Column, value: Value): Value {
    if (!this.#rows.get(row)?.set(column, value)) this.#rows.set(row, new Map([[column, value]]));
    return value;
  }
}
