// A chart whose points can be picked. Its places come ready, within the rectangle below.

const PLOT = { left: 70, top: 16, right: 1270, bottom: 216 };

class Chart {
  constructor(model, onPick) {
    this.model = model;
    const { title, steps, across, up, lines, xs } = model;
    this.chart = svg("svg", { class: "chart", role: "img", viewBox: `0 0 ${PLOT.right + 50} ${PLOT.bottom + 26}` });
    for (const [y, label] of up) {
      this.chart.append(svg("path", { class: "grid", d: `M${PLOT.left} ${y}H${PLOT.right}` }));
      this.text(PLOT.left - 8, y + 4, "end", label);
    }
    for (const [x, label] of across) {
      this.chart.append(svg("path", { class: "grid", d: `M${x} ${PLOT.top}V${PLOT.bottom + 4}` }));
      this.text(x, PLOT.bottom + 18, !steps && x > PLOT.right - 30 ? "end" : "middle", label);
    }
    const paths = lines.map(({ ys }, line) => {
      const d = ys.map((y, i) => (i === 0 ? `M${xs[i]} ${y}` : steps ? `H${xs[i]}V${y}` : `L${xs[i]} ${y}`)).join("");
      return svg("path", { class: "line", d, stroke: DATA.palette[line], "stroke-width": xs.length > 300 ? 1 : 2 });
    });
    this.cursor = svg("path", { class: "cursor" });
    this.chart.append(...[...paths].reverse(), this.cursor);
    this.readout = html("span", { class: "hint" });
    this.values = lines.map(() => html("b"));
    const keys = lines.map(({ name }, line) => {
      const key = html("button", { class: "key", title: "Hide or show this line" }, swatch(DATA.palette[line]), name, this.values[line]);
      key.onclick = () => key.classList.toggle("off", paths[line].classList.toggle("off"));
      return key;
    });
    const head = html("div", { class: "tools" }, html("h2", {}, title), this.readout, ...(keys.length > 1 ? keys : []));
    this.card = html("section", { class: "card" }, head, this.chart);
    if (steps) this.addPoints(onPick);
    else this.followPointer(onPick);
  }

  text(x, y, anchor, words) {
    this.chart.append(svg("text", { x, y, "text-anchor": anchor }, words));
  }

  addPoints(onPick) {
    const { xs, lines, labels, subjects } = this.model;
    let labelled = -Infinity;
    xs.forEach((x, point) => {
      const y = lines[0].ys[point];
      const dot = svg("circle", { cx: x, cy: y, r: 6, fill: DATA.palette[0] }, svg("title", {}, labels[point]));
      dot.onclick = () => onPick(subjects[point]);
      this.chart.append(dot);
      if (x > labelled + 70) this.text((labelled = x) + 7, y - 8, "start", labels[point]);
    });
  }

  /** A spike is narrower than a pixel, so the pointer takes the highest point within a few. */
  followPointer(onPick) {
    const { xs, lines, subjects } = this.model;
    const pointAt = ({ clientX }) => {
      const box = this.chart.getBoundingClientRect();
      const x = ((clientX - box.left) * (PLOT.right + 50)) / box.width;
      const distance = (point) => Math.max(2, Math.abs(xs[point] - x)) * 1000 + lines[0].ys[point];
      return [...xs.keys()].reduce((a, b) => (distance(b) < distance(a) ? b : a));
    };
    this.chart.classList.add("timed");
    this.chart.setAttribute("tabindex", 0);
    this.chart.onpointermove = (event) => this.read(pointAt(event));
    this.chart.onpointerleave = () => this.mark(subjects[this.point]);
    this.chart.onclick = (event) => onPick(subjects[pointAt(event)]);
    this.chart.onkeydown = ({ key }) => {
      const next = subjects[this.point + { ArrowLeft: -1, ArrowRight: 1 }[key]];
      if (next) onPick(next);
    };
  }

  mark(subject) {
    const { xs, subjects } = this.model;
    this.point = subjects.indexOf(subject);
    this.cursor.setAttribute("d", this.point < 0 ? "" : `M${xs[this.point]} ${PLOT.top}V${PLOT.bottom}`);
    this.read(this.point);
  }

  /** Names a point above the chart, with each line's value there. */
  read(point) {
    const { labels, values, steps } = this.model;
    const texts = this.values.map((_, line) => (values?.[line][point] ? " " + values[line][point] : ""));
    const single = texts.length === 1 && texts[0] ? ":" + texts[0] : "";
    this.readout.textContent = point >= 0 ? labels[point] + single : steps ? "" : "Pick a time to colour the map by it";
    this.values.forEach((value, line) => (value.textContent = texts[line]));
  }
}
