// What the explorer computes. Nothing here touches the page.

const RANGES = [
  { id: "trim_deg", title: "Trim τ (degrees)", flag: "--trim" },
  { id: "lm_b", title: "Wetted length lm/b", flag: "--length-beam" },
  { id: "deadrise_deg", title: "Dead rise β (degrees)", flag: "--deadrise" },
  { id: "cv", title: "Speed coefficient CV", flag: "--cv" },
];

// Each row gets what its group holds for all, and a model's NaN, which JSON carries as a string.
function rowsOf(quantity, datasets) {
  return quantity.groups.flatMap(group => group.rows.map(row => ({
    ...row,
    group,
    status: group.status,
    dataset: datasets.get(group.dataset),
    key: `${group.dataset}:${row.row}`,
    predicted: row.predicted.map(value => (value === null ? null : Number(value))),
  })));
}

const distinct = values => [...new Set(values)];

const bound = (selection, name) => (selection.has(name) ? Number(selection.get(name)) : null);

// A row that lacks a value is left out as soon as that value is narrowed.
function isWithin(row, range, selection) {
  const low = bound(selection, `${range.id}.min`), high = bound(selection, `${range.id}.max`), value = row[range.id];
  if (low === null && high === null) return true;
  return value !== null && value >= (low ?? -Infinity) && value <= (high ?? Infinity);
}

function select(rows, selection) {
  const matches = (name, value) => !selection.has(name) || selection.get(name) === value;
  return rows.filter(row => matches("status", row.status) && matches("section", row.section)
    && matches("dataset", row.dataset.id) && RANGES.every(range => isWithin(row, range, selection)));
}

const errorOf = (row, model) => row.predicted[model] / row.measured - 1;

const mean = values => values.reduce((sum, value) => sum + value, 0) / values.length;

const rms = values => Math.sqrt(mean(values.map(value => value * value)));

function scoreOf(model, index, rows) {
  const answered = rows.filter(row => row.predicted[index] !== null);
  const errors = answered.map(row => errorOf(row, index));
  const count = basis => answered.filter(row => row.group.caveats[index].basis === basis).length;
  return {
    model, index, n: answered.length, rms: rms(errors), bias: mean(errors),
    rmsInUnits: rms(answered.map(row => row.predicted[index] - row.measured)),
    missesBuoyancy: answered.some(row => row.group.caveats[index].missesBuoyancy),
    inRange: answered.filter(row => row.inRange[index]).length,
    inSample: count("in-sample"), heldOut: count("held-out"),
  };
}

// Models that answer every row come first, by RMS. As in the report, one that is suspect,
// or ignores buoyancy where it matters, is last of them whatever its score.
function rank(models, rows) {
  const scores = models.map((model, index) => scoreOf(model, index, rows)).filter(score => score.n > 0);
  const tier = score => (score.n < rows.length ? 2 : Number(score.model.provenance === "suspect" || score.missesBuoyancy));
  const size = score => (Number.isFinite(score.rms) ? score.rms : Number.MAX_VALUE);
  return scores.sort((a, b) => tier(a) - tier(b) || b.n - a.n || size(a) - size(b));
}

function extent(rows, id) {
  const values = rows.map(row => row[id]).filter(value => value !== null);
  return values.length === 0 ? null : [Math.min(...values), Math.max(...values)];
}

const digits = (value, count = 4) => (value === null ? "–" : String(Number(value.toPrecision(count))));

function commonest(values) {
  const counts = new Map();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0][0];
}

// It holds no user's text, so it is safe to paste into a shell.
function commandFor(quantity, rows, open) {
  const { line, notes } = quantity.command === "boat" ? boatCommand(rows, open) : adviseCommand(rows);
  if (rows.some(row => !row.dataset.bundled)) notes.push("Add your own files to it, with the options that you gave validate.");
  return { line, note: notes.join(" ") };
}

// That command takes one boat, and not ranges.
function boatCommand(rows, open) {
  const row = open ?? rows.toSorted((a, b) => a.cv - b.cv)[Math.floor(rows.length / 2)];
  const note = `These are the particulars of row ${row.row} of ${row.dataset.id}. Put your boat's in their place, and leave out the tank's water and allowance.`;
  return { line: `planing boat ${row.options}`, notes: [note] };
}

function adviseCommand(rows) {
  const options = commonest(rows.map(row => row.options));
  const words = ["planing advise"], notes = ["It weighs all the evidence near these conditions, and not only the selected rows."];
  for (const range of RANGES) {
    const span = extent(rows, range.id);
    if (span !== null) {
      words.push(range.flag, distinct(span.map(value => digits(value))).join(".."));
    } else if (!options.includes("--flow")) {
      words.push(range.flag, "X");
      notes.push(`These rows give no value for ${range.flag}: put yours in place of X.`);
    }
  }
  if (rows.some(row => row.options !== options)) notes.push("The rows are of several sections, and it asks about the commonest.");
  return { line: [...words, options].join(" ").trim(), notes };
}

// As in points.csv, an apostrophe keeps a spreadsheet from running a name as a formula.
function csvCell(value) {
  if (typeof value !== "string") return value === null ? "" : String(value);
  const text = /^[=+\-@#%]/.test(value.trim()) ? `'${value.trim()}` : value.trim();
  return /[",;]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function csvOf(quantity, rows) {
  const conditions = RANGES.map(range => range.id).filter(id => id !== quantity.id);
  const names = ["dataset", "row", ...conditions, "section", "status", quantity.id, ...quantity.models.map(model => `${quantity.id}.${model.id}`)];
  const lines = rows.map(row => [row.dataset.id, row.row, ...conditions.map(id => row[id]), row.section, row.status, row.measured, ...row.predicted]);
  return [names, ...lines].map(cells => cells.map(csvCell).join(",") + "\n").join("");
}
