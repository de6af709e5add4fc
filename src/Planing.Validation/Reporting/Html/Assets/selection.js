// What the explorer computes. Nothing here touches the page.

const RANGES = [
  { id: "trim_deg", title: "Trim τ (degrees)", flag: "--trim" },
  { id: "lm_b", title: "Wetted length lm/b", flag: "--length-beam" },
  { id: "deadrise_deg", title: "Dead rise β (degrees)", flag: "--deadrise" },
  { id: "cv", title: "Speed coefficient CV", flag: "--cv" },
];

// Copies each group's status and dataset onto its rows. JSON carries a NaN prediction as a string, so that is converted back.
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
  const isInSection = row => matches("section", row.section) || (row.pooled && matches("section", data.pooledSection));
  return rows.filter(row => matches("status", row.status) && isInSection(row)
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

// The row nearest to the median of every condition. Each distance is divided by the spread of that condition.
function middleOf(rows) {
  const scales = RANGES.map(({ id }) => {
    const values = rows.map(row => row[id]).filter(value => value !== null).sort((a, b) => a - b);
    return { id, median: values[Math.floor(values.length / 2)], spread: values.at(-1) - values[0] };
  }).filter(scale => scale.spread > 0);
  const distance = row => scales.reduce((sum, { id, median, spread }) => sum + (row[id] === null ? 1 : ((row[id] - median) / spread) ** 2), 0);
  return rows.reduce((best, row) => (distance(row) < distance(best) ? row : best));
}

// The commands hold no text from a user's files, so they are safe to paste into a shell. They are for one measured row,
// because advise needs evidence all over a range, and the corners of a selection seldom have any.
function commandsFor(quantity, rows, open, selection) {
  const accompanied = rows.filter(other => !other.lone);
  const row = open ?? middleOf(accompanied.length > 0 ? accompanied : rows);
  const { lines, notes } = quantity.command === "boat" ? boatCommands(row) : adviseCommands(quantity, row, rows, selection);
  const which = open ? "which you chose." : "which lies in the middle of the selection. Choose a point to get the command for another row.";
  notes.unshift(`The command is for row ${row.row} of ${row.dataset.id}, ${which}`);
  if (row.lone) notes.push("Few other rows lie near this one, so the command may find no evidence.");
  if (rows.some(other => !other.dataset.bundled)) notes.push("Add your own files to the command, with the options that you gave validate.");
  return { lines, note: notes.join(" ") };
}

const boatCommands = row => ({
  lines: [`planing boat ${row.options}`],
  notes: ["Replace its values with your boat's, and leave out the tank's density, viscosity and allowance.",
    "The command gives every experiment the same weight, so its order of theories can differ from this one."],
});

function adviseCommands(quantity, row, rows, selection) {
  const fastCv = 50, notes = ["The command uses all the measured rows nearby, and not only the selected rows."];
  const point = { ...row };
  if (row.cv === null && !row.options.includes("--flow")) {
    point.cv = fastCv;
    notes.push("Buoyancy was subtracted from this row's lift, so any high CV will do.");
  }
  if (quantity.id === "cd_area") notes.push("It judges only lift and center of pressure. The page of scores has the intervals for drag.");

  const isTyped = ({ id }) => selection.has(`${id}.min`) || selection.has(`${id}.max`);
  const lineOver = spanOf => {
    const valueOf = range => distinct(spanOf(range).map(value => digits(value))).join("..");
    const flags = RANGES.filter(({ id }) => point[id] !== null).map(range => `${range.flag} ${valueOf(range)}`);
    return ["planing advise", ...flags, row.options].join(" ").trim();
  };
  const lines = distinct([lineOver(range => [point[range.id]]), lineOver(range => (isTyped(range) ? extent(rows, range.id) : [point[range.id]]))]);
  if (lines.length > 1) {
    notes.push("The second command covers the ranges that you typed. It gives a verdict only if there is evidence all over those ranges.");
  }
  return { lines, notes };
}

// The quantities and statuses that have enough rows in the selection's ranges, of any section and dataset.
function alternatives(selection, datasets) {
  const ranges = [...selection].filter(([name]) => /\.(min|max)$/.test(name));
  return data.quantities.flatMap(quantity => {
    const rows = select(rowsOf(quantity, datasets), new URLSearchParams(ranges));
    return distinct(rows.map(row => row.status)).map(status => ({
      quantity, status, count: rows.filter(row => row.status === status).length,
      address: new URLSearchParams([["quantity", quantity.id], ["status", status], ...ranges]),
    }));
  }).filter(alternative => alternative.count >= data.leastRows);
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
