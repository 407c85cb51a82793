export const STYLE = `
:root { color-scheme: light; -webkit-text-size-adjust: 100%; }
body { margin: 0; background: #fff; color: #1c1f23; font: 16px/1.55 system-ui, "Segoe UI", Roboto, Arial, sans-serif; }
main { max-width: 780px; margin: 0 auto; padding: 2rem 1rem 3rem; overflow-wrap: anywhere; }
header p { margin: 0; color: #59616b; font-size: 0.85rem; }
h1 { margin: 0.1rem 0 1rem; font-size: 1.75rem; line-height: 1.2; }
h2 { margin: 2.4rem 0 0.7rem; padding-bottom: 0.25rem; border-bottom: 1px solid #d9dde2; font-size: 1.2rem; }
h3 { margin: 1.4rem 0 0.4rem; font-size: 1rem; }
a { color: #005a8e; }
.result { margin: 0; padding: 0.8rem 1rem; border-left: 4px solid #0072b2; background: #eef5fa; font-size: 1.1rem; }
.warnings { padding: 0.7rem 1rem 0.7rem 2rem; border-left: 4px solid #e69f00; background: #fdf6e6; }
figure { margin: 2rem 0; }
figure > svg { display: block; max-width: 100%; height: auto; margin: 0 auto; }
figcaption { margin-top: 0.4rem; color: #3b424a; font-size: 0.9rem; }
.table { overflow-x: auto; }
table { border-collapse: collapse; font-size: 0.9rem; font-variant-numeric: tabular-nums; overflow-wrap: normal; }
th, td { padding: 0.3rem 0.7rem; border-bottom: 1px solid #e4e7eb; text-align: left; vertical-align: top; }
th { border-bottom-color: #1c1f23; vertical-align: bottom; }
.number { text-align: right; }
td.number { white-space: nowrap; }
code, pre { font: 0.85rem/1.45 ui-monospace, Menlo, Consolas, "Liberation Mono", monospace; }
pre { padding: 0.7rem 1rem; background: #f4f5f7; white-space: pre-wrap; }
dl { display: grid; grid-template-columns: fit-content(35%) 1fr; gap: 0.3rem 1rem; font-size: 0.9rem; }
dt { color: #59616b; }
dd { margin: 0; }
.references { font-size: 0.9rem; }
@media (max-width: 480px) {
  main { padding: 1.2rem 0.75rem 2rem; }
  h1 { font-size: 1.4rem; }
  figure > svg { max-width: calc(100% + 1.5rem); position: relative; left: 50%; margin: 0; transform: translateX(-50%); }
  th, td { padding: 0.3rem 0.45rem; }
}
@page { margin: 18mm; }
@media print {
  body { font-size: 10.5pt; }
  main { max-width: none; padding: 0; }
  figure, tr, pre { break-inside: avoid; }
  figure > svg { max-height: 220mm; }
  h2, h3 { break-after: avoid; }
  .table { overflow: visible; }
}
`;
