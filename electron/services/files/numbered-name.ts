/** Where there are several files, `-1`, `-2`, … goes before the extension. */
export function numberedName(name: string, index: number, count: number): string {
  return count > 1 ? name.replace(/\.[^.]*$/, (extension) => `-${index + 1}${extension}`) : name;
}
