// A searchable, sortable table. It builds rows as they are scrolled to, so any size opens at once.

class SortableTable {
  static PAGE = 100;

  constructor(panel, model, onPick) {
    this.model = model;
    this.onPick = onPick;
    this.subset = null;
    this.sorted = model.sortColumn;
    this.descending = true;
    this.search = html("input", { type: "search", placeholder: "Search", "aria-label": "Search" });
    this.chip = html("button", { class: "chip", title: "Show all rows", hidden: "" });
    this.count = html("span", { class: "count" });
    this.heads = model.columns.map((column, index) => this.head(column, index));
    this.body = html("tbody");
    const head = html("thead", {}, html("tr", {}, ...this.heads));
    this.scroller = html("div", { class: "rows" }, html("table", {}, head, this.body));
    const tools = html("div", { class: "tools" }, this.search, this.chip, this.count);
    tools.hidden = model.columns.every(({ values }) => values);
    panel.append(tools, this.scroller);
    this.search.oninput = () => this.refresh();
    this.chip.onclick = () => this.restrict(null, "");
    this.scroller.onscroll = () => {
      const { scrollTop, clientHeight, scrollHeight } = this.scroller;
      if (scrollTop + 2 * clientHeight > scrollHeight) this.showMore();
    };
    this.sort();
  }

  subject(row) {
    const { subjects } = this.model;
    return typeof subjects === "string" ? subjects + row : subjects[row];
  }

  /** Shows and counts the rows whose subjects pass a test, with a chip that says why; all rows for null. */
  restrict(test, reason) {
    this.subset = test && new Set(this.order.filter((row) => test(this.subject(row))));
    this.chip.hidden = !test;
    this.chip.textContent = reason + " ×";
    this.refresh();
    return this.subset?.size;
  }

  mark(subject) {
    this.picked = subject || null;
    for (const line of this.body.rows) line.classList.toggle("picked", this.subject(line.row) === this.picked);
  }

  head(column, index) {
    const button = html("button", { title: column.help }, column.title);
    button.onclick = () => {
      this.descending = this.sorted === index ? !this.descending : Boolean(column.values);
      this.sorted = index;
      this.sort();
    };
    return html("th", { class: column.values ? "number" : "" }, button);
  }

  sort() {
    this.order = this.model.columns[0].cells.map((_, row) => row);
    const column = this.model.columns[this.sorted];
    if (column) {
      const { cells, texts, values } = column;
      const sign = this.descending ? -1 : 1;
      const byText = new Intl.Collator(undefined, { numeric: true }).compare;
      const compare = values ? (a, b) => values[a] - values[b] : (a, b) => byText(texts[a], texts[b]);
      this.order.sort((a, b) => (cells[a] === cells[b] ? 0 : sign * compare(cells[a], cells[b])));
    }
    const direction = this.descending ? "descending" : "ascending";
    this.heads.forEach((head, i) => head.setAttribute("aria-sort", i === this.sorted ? direction : "none"));
    this.refresh();
  }

  refresh() {
    const words = this.search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const columns = this.model.columns.filter((column) => !column.values);
    const has = (row, word) => columns.some(({ cells, texts }) => texts[cells[row]].toLowerCase().includes(word));
    this.rows = this.order.filter(
      (row) => (!this.subset || this.subset.has(row)) && words.every((word) => has(row, word)),
    );
    const [shown, all] = [this.rows, this.order].map((rows) => rows.length.toLocaleString("en"));
    this.count.textContent = shown === all ? all : `${shown} of ${all}`;
    this.body.replaceChildren();
    this.scroller.scrollTop = 0;
    this.showMore();
  }

  showMore() {
    const first = this.body.rows.length;
    this.body.append(...this.rows.slice(first, first + SortableTable.PAGE).map((row) => this.line(row)));
  }

  line(row) {
    const cells = this.model.columns.map(({ cells: { [row]: at }, texts, values, colors }) => {
      const cell = html("td", values ? { class: "number" } : {}, texts[at]);
      if (colors) cell.append(swatch(colors[at]));
      return cell;
    });
    const line = html("tr", { tabindex: 0, class: this.subject(row) === this.picked ? "picked" : "" }, ...cells);
    line.row = row;
    const name = cells[this.model.columns.findIndex(({ title }) => title === "Demand")] ?? cells[0];
    line.onclick = () => this.onPick(this.subject(row), name.textContent);
    line.onkeydown = (event) => {
      const { previousSibling: ArrowUp, nextSibling: ArrowDown } = line;
      const next = { ArrowUp, ArrowDown, Enter: line }[event.key];
      if (!next) return;
      event.preventDefault();
      next.focus();
      next.click();
    };
    return line;
  }
}
