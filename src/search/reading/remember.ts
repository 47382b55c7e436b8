/** Makes `load` run once for each key. */
export function remember<Value>(load: (key: string) => Value): (key: string) => Value {
  const values = new Map<string, Value>();
  return (key) => {
    let value = values.get(key);
    if (value === undefined) values.set(key, (value = load(key)));
    return value;
  };
}
