export function formatSize(bytes: number): string {
  const [unit, size] = bytes >= 1e9 ? ['gigabyte', bytes / 1e9] : ['megabyte', bytes / 1e6];
  return Math.max(size, 0.1).toLocaleString(undefined, {
    style: 'unit',
    unit,
    maximumFractionDigits: size < 100 ? 1 : 0,
  });
}
