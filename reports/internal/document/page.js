"use strict";
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const fold = text => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const cards = all(".card").map(card => ({
  card, number: fold(card.querySelector("h4").textContent.split(" ")[0]),
  text: fold(card.id + " " + card.textContent), tags: card.dataset.tags.split(" "),
}));
const numbers = new Set(cards.map(({number}) => number));
const search = document.getElementById("search"), filter = document.getElementById("filter");

function sift() {
  const wanted = fold(search.value).split(/\s+/);
  for (const {card, number, text, tags} of cards) {
    // An article's number finds that article, not every calculation that cites it.
    const found = wanted.every(word => numbers.has(word) ? number.startsWith(word) : text.includes(word));
    card.hidden = !found || filter.value !== "" && !tags.includes(filter.value);
  }
  for (const row of all("tr[data-for]")) row.hidden = document.getElementById(row.dataset.for).hidden;
  for (const book of all("#articles > section")) book.hidden = all(".card", book).every(card => card.hidden);
  document.getElementById("shown").textContent = cards.filter(({card}) => !card.hidden).length + " / " + cards.length;
}
search.addEventListener("input", sift);
filter.addEventListener("change", sift);
document.getElementById("controls").hidden = false;
sift();

// A link opens its article, even one that the filter hides.
function reveal(id) {
  const card = document.getElementById(id);
  if (!card?.matches(".card")) return;
  if (card.hidden) {
    search.value = filter.value = "";
    sift();
  }
  card.open = true;
}
addEventListener("click", event => reveal(event.target.closest("a")?.hash.slice(1)));
reveal(location.hash.slice(1));

const collator = new Intl.Collator(document.documentElement.lang, {numeric: true});
for (const head of all(".sortable th")) {
  const button = document.createElement("button"), numeric = head.matches(".n"), table = head.closest("table");
  button.append(...head.childNodes);
  head.append(button);
  button.addEventListener("click", () => {
    const descending = head.ariaSort ? head.ariaSort === "ascending" : numeric;
    const key = row => row.cells[head.cellIndex].textContent.replace(numeric ? /\D/g : "", "");
    for (const other of all("th", table)) other.ariaSort = null;
    head.ariaSort = descending ? "descending" : "ascending";
    table.tBodies[0].append(...[...table.tBodies[0].rows].sort((a, b) => collator.compare(key(a), key(b)) * (descending ? -1 : 1)));
  });
}

let folded = [];
addEventListener("beforeprint", () => (folded = all(".card:not([open]), .finding:not([open])")).forEach(details => details.open = true));
addEventListener("afterprint", () => folded.forEach(details => details.open = false));
