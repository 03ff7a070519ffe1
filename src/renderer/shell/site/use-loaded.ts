import { useEffect, useState } from 'preact/hooks';

/** Asks again when `inputs` change, and drops an answer that a later question has overtaken. */
export function useLoaded<Value>(
  load: () => Promise<Value>,
  inputs: unknown[],
): [Value | undefined, (value: Value) => void] {
  const [value, setValue] = useState<Value>();
  useEffect(() => {
    let isCurrent = true;
    void load().then((loaded) => isCurrent && setValue(loaded));
    return () => (isCurrent = false);
  }, inputs);
  return [value, setValue];
}
