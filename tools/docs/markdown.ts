/** Text that neither Markdown nor Vue reads as markup. */
export function plain(text: string): string {
  return text.replace(/[<>|{}*_]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

export function code(text: string): string {
  return `\`${text.replaceAll("|", "\\|")}\``;
}

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
