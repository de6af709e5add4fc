// The explorer's page, for the data of explorer-data.js. The address holds the whole selection, and everything shown follows from it.
// A user's names are put on the page only as text nodes, or are escaped for Plotly.

const datasetsById = new Map(data.datasets.map(dataset => [dataset.id, dataset]));
const byId = id => document.getElementById(id);
const form = byId("filters");
const COLORS = ["#0072B2", "#D55E00"], SYMBOLS = ["circle", "diamond"];
const FIRST_ROWS = 25;
const MODEL_LABELLED = "The bundled errata are model-labelled: an AI model made them, and no person has checked them.";
let view, showsAllRows = false;

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

const link = target => (target.page ? element("a", { href: target.page }, target.id) : target.id);
const titleOf = quantity => quantity.title + (quantity.command === "boat" ? ", free-running" : "");
const plural = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
const percent = fraction => `${(100 * fraction).toFixed(2)}\u00a0%`.replace("-", "−");
const signed = fraction => (fraction > 0 ? "+" : "") + percent(fraction);

function tableOf(headers, lines) {
  const line = (tag, cells) => element("tr", {}, ...cells.map(cell => element(tag, {}, cell)));
  const table = element("table", {}, element("thead", {}, line("th", headers)), element("tbody", {}, ...lines.map(cells => line("td", cells))));
  enhanceTable(table);
  return element("div", { className: "table" }, table);
}

// A value from the address that this report lacks stays on offer, so that the form shows why no row matches.
function offer(name, choices, selection) {
  const chosen = selection.get(name) ?? choices[0][0];
  const all = choices.some(([value]) => value === chosen) ? choices : [...choices, [chosen, `${chosen} (no rows)`]];
  form.elements[name].replaceChildren(...all.map(([value, label]) => new Option(label, value, false, value === chosen)));
}

function readAddress() {
  const selection = new URLSearchParams([...new URLSearchParams(location.hash.slice(1))].filter(([, value]) => value !== ""));
  const cautions = [];
  for (const [name, value] of [...selection]) {
    const unknown = name === "quantity" && !data.quantities.some(quantity => quantity.id === value);
    if (unknown || (/\.(min|max)$/.test(name) && !Number.isFinite(Number(value)))) {
      cautions.push(`The address gives ${name} as “${value}”, which is ignored because this report cannot use it.`);
      selection.delete(name);
    }
  }
  const quantity = data.quantities.find(candidate => candidate.id === selection.get("quantity")) ?? data.quantities[0];
  const all = rowsOf(quantity, datasetsById);

  // It opens on the sections that the front page ranks, unless that would hide a user's own rows.
  const isFirstVisit = location.hash.length <= 1, wouldHideOwnRows = all.some(row => !row.pooled && !row.dataset.bundled);
  if (isFirstVisit && all.some(row => row.pooled) && !wouldHideOwnRows) selection.set("section", data.pooledSection);

  // Rows of different status are never scored together, so one is always chosen.
  if (!selection.has("status")) {
    const matching = select(all, selection);
    selection.set("status", commonest((matching.length > 0 ? matching : all).map(row => row.status)));
  }
  const rows = select(all, selection), scores = rank(quantity.models, rows);
  const named = name => scores.find(score => score.model.id === selection.get(name));
  const plotted = distinct([named("model") ?? scores[0], named("rival")]).filter(Boolean);
  const axisOf = id => RANGES.find(range => range.id === id);
  const axis = axisOf(selection.get("x")) ?? axisOf(quantity.command === "boat" ? "cv" : "trim_deg");
  return { selection, cautions, quantity, all, rows, scores, plotted, axis, open: rows.find(row => row.key === selection.get("row")) };
}

function change(name, value) {
  const selection = new URLSearchParams(view.selection);
  selection.set("quantity", view.quantity.id);
  selection.set(name, value);
  if (value === "") selection.delete(name);

  // If the choice leaves no row, drop the status from the selection. If there is still none, drop the pooled sections too.
  if (["quantity", "dataset", "section"].includes(name)) {
    const all = rowsOf(data.quantities.find(quantity => quantity.id === selection.get("quantity")), datasetsById);
    const isEmpty = () => select(all, selection).length === 0;
    if (isEmpty()) selection.delete("status");
    if (isEmpty() && name !== "section") selection.delete("section", data.pooledSection);
  }
  history.replaceState(null, "", `#${selection}`);
  show();
}

function showFilters({ selection, all, scores, axis }) {
  const same = values => distinct(values).map(value => [value, value]);
  offer("quantity", data.quantities.map(quantity => [quantity.id, titleOf(quantity)]), selection);
  offer("status", same(all.map(row => row.status)), selection);
  const pooled = all.some(row => row.pooled) ? [data.pooledSection] : [];
  offer("section", [["", "All"], ...same([...pooled, ...all.map(row => row.section).sort()])], selection);
  offer("dataset", [["", "All"], ...same(all.map(row => row.dataset.id))], selection);
  offer("model", [["", "The leader"], ...same(scores.map(score => score.model.id))], selection);
  offer("rival", [["", "None"], ...same(scores.map(score => score.model.id))], selection);
  offer("x", RANGES.map(range => [range.id, range.title]), new Map([["x", axis.id]]));
  const ofStatus = all.filter(row => row.status === selection.get("status"));
  for (const range of RANGES) {
    ["min", "max"].forEach((end, side) => {
      const input = form.elements[`${range.id}.${end}`];
      input.placeholder = digits(extent(ofStatus, range.id)?.[side] ?? null, 3);

      // Writing to a field while it is typed in would eat a decimal point.
      const value = selection.get(input.name) ?? "";
      if (input.value !== value) input.value = value;
    });
  }
}

function showCount({ selection, cautions, quantity, all, rows, scores }) {
  const datasets = distinct(rows.map(row => row.dataset));
  byId("count").textContent = `${plural(rows.length, "row")} from ${plural(datasets.length, "dataset")}.`;
  const texts = [...cautions];
  if (rows.length < data.leastRows) {
    texts.push(`Too few rows are left to rank the theories, which takes at least ${data.leastRows}. Widen the selection.`);
  } else if (!scores.some(score => score.n === rows.length)) {
    texts.push("No theory predicts all of these rows, so none is ranked. Choose one section.");
  }
  for (const range of RANGES) {
    const lacking = all.filter(row => row.status === selection.get("status") && row[range.id] === null && !isWithin(row, range, selection));
    if (lacking.length > 0) {
      texts.push(`${range.title} is not known for ${plural(lacking.length, "row")} of this status. Your limit on it leaves such rows out.`);
    }
  }

  // Always say that rows were left out, whatever the ranges are, because that may be why no row matches.
  const thinned = quantity.groups.filter(group => group.rows.length < group.count && group.status === selection.get("status")
    && [null, group.dataset].includes(selection.get("dataset")));
  if (thinned.length > 0) {
    const total = count => thinned.reduce((sum, group) => sum + count(group), 0).toLocaleString("en");
    texts.push(`Large datasets are thinned here, to ${total(group => group.rows.length)} of their ${total(group => group.count)} rows. `
      + "The scores and the download on this page use only that sample. scores.csv and points.csv use every row.");
  }
  byId("cautions").replaceChildren(...texts.map(text => element("p", {}, text)));
}

function showAlternatives({ selection, rows }) {
  const others = rows.length < data.leastRows ? alternatives(selection, datasetsById) : [];
  const label = other => `${titleOf(other.quantity)}: ${plural(other.count, `${other.status} row`)}`;
  const item = other => element("li", {}, element("a", { href: `#${other.address}` }, label(other)));
  byId("alternatives").hidden = others.length === 0;
  byId("alternatives").querySelector("ul").replaceChildren(...others.map(item));
}

function remarksOn(score, rows) {
  const share = (word, count) => (count === score.n ? word : `${word} on ${count} of ${score.n}`);
  const remarks = [];
  if (score.inSample > 0) remarks.push(share("in-sample", score.inSample));
  if (score.heldOut > 0) remarks.push(share("held-out", score.heldOut));
  if (["suspect", "unverified-constant", "reconstructed"].includes(score.model.provenance)) remarks.push(score.model.provenance);
  if (score.missesBuoyancy) remarks.push("ignores buoyancy");
  if (score.n < rows.length) remarks.push(`no prediction for ${plural(rows.length - score.n, "row")}`);
  return remarks.join(", ");
}

function showRanking({ quantity, rows, scores }) {
  const columns = [
    ["Rank", (score, index) => (score.n === rows.length && rows.length >= data.leastRows ? index + 1 : "–")],
    ["Theory", score => element("span", { className: score.inSample > 0 ? "in-sample" : "" }, link(score.model))],
    ["RMS error", score => percent(score.rms)],
    ["Mean error", score => signed(score.bias)],
    ["Rows", score => score.n],
    ["Rows in stated range", score => score.inRange],
  ];
  if (quantity.id === "trim_deg") columns.push(["RMS error in degrees", score => `${score.rmsInUnits.toFixed(2)}°`]);
  columns.push(["Remarks", score => remarksOn(score, rows)]);
  byId("ranking").replaceChildren(tableOf(columns.map(([name]) => name), scores.map((score, index) => columns.map(([, cell]) => cell(score, index)))));
  byId("ranking-title").textContent = `Ranking of ${scores.length} ${scores.length === 1 ? "theory" : "theories"}`;
  byId("weighing").hidden = quantity.command !== "boat";
}

function showCommands({ quantity, rows, open, selection }) {
  const { lines, note } = commandsFor(quantity, rows, open, selection);

  // A browser would break a line between the dashes of a flag.
  const unbroken = line => line.split(/( )/).map(word => (word === " " ? word : element("span", {}, word)));
  byId("commands").replaceChildren(...lines.map(line => element("pre", {}, element("code", {}, ...unbroken(line)))));
  byId("command-note").textContent = note;
}

// Plotly reads tags, links among them, in its labels.
const inert = text => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

function traceOf(score, style, axis, { rows, plotted, open }) {
  const points = rows.filter(row => row.predicted[score.index] !== null && row[axis.id] !== null);
  const errors = points.map(row => 100 * errorOf(row, score.index));
  return {
    type: "scatter", mode: "markers", hoverinfo: "text",
    name: inert(score.model.id) + (score.inSample > 0 ? " (in-sample)" : ""),
    x: points.map(row => row[axis.id]), y: errors, customdata: points.map(row => row.key),
    text: points.map(row => inert(`${row.dataset.id}, row ${row.row}: ${signed(errorOf(row, score.index))}`)),
    marker: {
      color: COLORS[style], opacity: 0.85, line: { width: 1, color: COLORS[style] },
      size: points.map(row => (row === open ? 16 : 7)),
      symbol: points.map(row => SYMBOLS[style] + (row.inRange[score.index] ? "" : "-open")),
    },
    error_y: {
      visible: plotted.length === 1, color: "#a5a5a5", thickness: 1, width: 0,
      array: points.map((row, index) => 2 * (row.uncertainty ?? 0) * Math.abs(100 + errors[index])),
    },
  };
}

function showPlot() {
  const { axis } = view;
  const unplaced = view.rows.filter(row => row[axis.id] === null).length;
  byId("unplaced").textContent = unplaced > 0 ? `The plot leaves out ${plural(unplaced, "row")} with no value on this axis.` : "";
  const level = y => ({ type: "line", xref: "paper", x0: 0, x1: 1, y0: y, y1: y, line: { width: 1, dash: "dash", color: "#555" } });
  const scale = text => ({ title: { text, standoff: 10 }, automargin: true, fixedrange: true, showline: true, mirror: true });
  Plotly.react(byId("plot"), view.plotted.map((score, style) => traceOf(score, style, axis, view)), {
    xaxis: { ...scale(axis.title), zeroline: false }, yaxis: scale("Predicted/measured − 1 (%)"),
    shapes: [level(-5), level(5)], margin: { t: 40, r: 8, b: 40, l: 40 }, hovermode: "closest", dragmode: false,
    showlegend: true, legend: { orientation: "h", y: 1.02, yanchor: "bottom", itemsizing: "constant" },
    font: { family: "system-ui, sans-serif", size: 13, color: "#1c2530" },
  }, { displayModeBar: false, responsive: true });
}

function showRow({ open, plotted, quantity }) {
  byId("row").hidden = !open;
  if (!open) return;
  const { dataset } = open, fact = (name, ...value) => element("p", {}, element("b", {}, `${name}: `), ...value);
  const answers = plotted.filter(score => open.predicted[score.index] !== null)
    .map(score => `; ${score.model.id} ${digits(open.predicted[score.index])} (${signed(errorOf(open, score.index))})`);
  const errata = open.errata.map(erratum => [erratum.column, erratum.printed, erratum.corrected, erratum.evidence]);
  byId("row").replaceChildren(
    element("h3", {}, `Row ${open.row} of `, link(dataset), dataset.title ? `: ${dataset.title}` : ""),
    tableOf(open.cells.map(cell => cell.column), [open.cells.map(cell => cell.value)]),
    fact(quantity.title, `measured ${digits(open.measured)}`, ...answers),
    fact("Status", `${open.status} (${open.reason})`),
    fact("Errata", errata.length > 0 ? "the values above include these corrections." : "this row has no corrections."),
    errata.length > 0 ? tableOf(["Column", "Value in the file", "Corrected value", "Evidence for the correction"], errata) : "",
    errata.length > 0 && dataset.bundled ? element("p", { className: "hint" }, MODEL_LABELLED) : "",
    fact("Source", dataset.source ?? "not stated"),
    dataset.credit ? fact("Credit", dataset.credit) : "",
    fact("Grade", dataset.grade),
    element("button", { className: "action screen-only", type: "button", onclick: closeRow }, "Close"));
}

function openRow(key) {
  change("row", key);
  byId("row").focus({ preventScroll: true });
  byId("row").scrollIntoView({ block: "nearest" });
}

function closeRow() {
  const key = view.open.key;
  change("row", "");
  const buttons = [...byId("rows").querySelectorAll("td button")];
  (buttons.find(button => button.value === key) ?? buttons[0]).focus();
}

function showRows({ rows, plotted, open }) {
  const shown = rows.filter((row, index) => showsAllRows || index < FIRST_ROWS || row === open);
  const opener = row => element("button", {
    type: "button", value: row.key, ariaLabel: `Open row ${row.row} of ${row.dataset.id}`, onclick: () => openRow(row.key),
  }, row.row);
  const error = (row, score) => (row.predicted[score.index] === null ? "–" : signed(errorOf(row, score.index)));
  const table = tableOf(
    ["Dataset", "Row", ...RANGES.map(range => range.title), "Measured value", ...plotted.map(score => `Error of ${score.model.id}`)],
    shown.map(row => [
      row.dataset.id, opener(row), ...RANGES.map(range => digits(row[range.id])),
      digits(row.measured), ...plotted.map(score => error(row, score)),
    ]));
  table.querySelector("tbody").rows[shown.indexOf(open)]?.setAttribute("aria-current", "true");
  byId("rows").replaceChildren(table);
  byId("more").hidden = shown.length === rows.length;
  byId("more").textContent = `Show all ${plural(rows.length, "row")}`;
}

function show() {
  view = readAddress();
  showFilters(view);
  showCount(view);
  showAlternatives(view);
  byId("results").hidden = byId("download").disabled = view.rows.length === 0;
  if (view.rows.length > 0) [showRanking, showCommands, showPlot, showRow, showRows].forEach(part => part(view));
}

function download() {
  // The byte-order mark makes Excel read the degree signs.
  const href = URL.createObjectURL(new Blob(["\uFEFF", csvOf(view.quantity, view.rows)], { type: "text/csv" }));
  element("a", { href, download: `selection-${view.quantity.id}.csv` }).click();
}

function start() {
  for (const range of RANGES) {
    const input = (end, word) => element("input", { name: `${range.id}.${end}`, type: "number", step: "any", ariaLabel: `${range.title}, ${word}` });
    form.append(element("fieldset", {}, element("legend", {}, range.title), element("div", {}, input("min", "from"), "to", input("max", "to"))));
  }
  byId("explorer").addEventListener("input", event => change(event.target.name, event.target.value));
  form.onsubmit = event => event.preventDefault();
  byId("download").onclick = download;
  byId("reset").onclick = () => (location.hash = "");
  byId("more").onclick = () => {
    showsAllRows = true;
    showRows(view);
    byId("rows").querySelectorAll("td button")[FIRST_ROWS].focus();
  };
  addEventListener("hashchange", show);

  // Plotly does not see the paper's width.
  addEventListener("beforeprint", () => Plotly.relayout(byId("plot"), { width: 660 }));
  addEventListener("afterprint", () => Plotly.relayout(byId("plot"), { width: null, autosize: true }));
  Plotly.newPlot(byId("plot"), [], {}, { displayModeBar: false, responsive: true });
  byId("plot").on("plotly_click", event => openRow(event.points[0].customdata));
  show();
}

byId(data.quantities.length > 0 ? "explorer" : "empty").hidden = false;
if (data.quantities.length > 0) start();
