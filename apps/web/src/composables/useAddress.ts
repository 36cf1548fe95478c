import { onBeforeUnmount, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';

export type Address = Record<string, string | undefined>;

interface Demo {
  /** What reproduces the result on the page; undefined until there is one. */
  address: Address | undefined;
  open: (address: Address) => Promise<void>;
  leave: () => void;
}

function same(a: Address, b: Address): boolean {
  return Object.keys({ ...a, ...b }).every((key) => a[key] === b[key]);
}

/** Opens a demo from the address bar, keeps the address up to date, and stops the demo on leaving. */
export function useAddress(demo: Demo): void {
  const [route, router] = [useRoute(), useRouter()];
  const { name } = route;
  const given = (): Address =>
    Object.fromEntries(
      Object.entries(route.query).map(([key, value]) => [key, String(value ?? '')]),
    );
  void demo.open(given());
  watch(
    () => route.query,
    () => route.name === name && !same(given(), demo.address ?? {}) && demo.open(given()),
  );
  watch(
    () => demo.address,
    (query) => query && route.name === name && router.replace({ query }),
  );
  onBeforeUnmount(() => demo.leave());
}

export function numberIn(address: Address, key: string): number | undefined {
  const text = address[key];
  return text && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

export function choiceIn<Choice extends string>(
  address: Address,
  key: string,
  choices: readonly Choice[],
): Choice {
  return choices.find((choice) => choice === address[key]) ?? choices[0];
}
