export function getOrCreate(map, key, create) {
  if (!map.has(key)) map.set(key, create());
  return map.get(key);
}

export function addAll(set, items) {
  for (const item of items) set.add(item);
}

export function unique(items) {
  return [...new Set(items)];
}
