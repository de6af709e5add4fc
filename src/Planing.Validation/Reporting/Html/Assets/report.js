"use strict";

// The number that a cell starts with, as in "−2.4 %" or "1,000"; NaN if it is text, such as "20° V".
function numberIn(cell) {
  const text = cell.textContent.trim().replaceAll("−", "-").replace(/,(?=\d{3})/g, "").replace(/^tie: /, "");
  return /^[-+]?\d[\d.]*(e[-+]?\d+)?°?(\s?%|$| \(| to | ?[†‡])/i.test(text) ? parseFloat(text) : NaN;
}

const isBlank = cell => ["", "–"].includes(cell.textContent.trim());

// Numbers go before text, and blanks last, in either direction. The leader's gap of nothing is written as a word.
function sortRows(table, column, direction) {
  const keys = [...table.tBodies[0].rows].map(row => {
    const cell = row.cells[column];
    const number = cell.textContent === "least error" ? 0 : numberIn(cell);
    return { row, number, text: cell.textContent, kind: Number(Number.isNaN(number)) + Number(isBlank(cell)) };
  });
  const compare = (a, b) => (a.kind === 0 ? a.number - b.number : a.text.localeCompare(b.text, "en", { numeric: true }));
  keys.sort((a, b) => a.kind - b.kind || direction * compare(a, b));
  table.tBodies[0].append(...keys.map(key => key.row));
}

function addSortButton(table, header) {
  const button = document.createElement("button");
  button.type = "button";
  button.append(...header.childNodes);
  header.append(button);
  button.addEventListener("click", () => {
    const ascending = header.ariaSort !== "ascending";
    for (const other of header.parentElement.cells) other.ariaSort = null;
    header.ariaSort = ascending ? "ascending" : "descending";
    sortRows(table, header.cellIndex, ascending ? 1 : -1);
  });
}

// Aligns a table's columns of numbers, and lets each header sort it.
function enhanceTable(table) {
  const manyColumns = 10, shortHeader = 14, shortText = 22, longText = 80;
  const rows = [...(table.tBodies[0]?.rows ?? [])];
  table.classList.toggle("wide", table.tHead.rows[0].cells.length >= manyColumns);
  for (const header of table.tHead.rows[0].cells) {
    const cells = rows.map(row => row.cells[header.cellIndex]);
    const filled = cells.filter(cell => !isBlank(cell));
    const longest = Math.max(...cells.map(cell => cell.textContent.length));
    const numeric = filled.length > 0 && filled.every(cell => !Number.isNaN(numberIn(cell)));
    header.classList.toggle("number", numeric);
    header.classList.toggle("short", header.textContent.length <= shortHeader);
    for (const cell of cells) {
      cell.classList.toggle("number", numeric);
      cell.classList.toggle("short", longest <= shortText);
      cell.classList.toggle("word", !cell.textContent.replace(/ [†‡]$/, "").includes(" "));
      cell.classList.toggle("long", longest > longText);
    }
    if (rows.length > 1) addSortButton(table, header);
  }
}

addEventListener("DOMContentLoaded", () => {
  document.querySelectorAll("main > .table > table").forEach(enhanceTable);
  document.querySelector(".skip").addEventListener("click", () => document.querySelector("main").focus());

  // On a phone the menu would fill the first screen.
  const menu = document.getElementById("menu");
  if (menu && matchMedia("(max-width: 56rem)").matches) menu.open = false;
});
