// The network map, in one of its views. Zooming moves the places apart; lines and text keep their size.

const INK = "#1c2530";
const MARK = "#00805e";
const DOWN = "#c4261d";

/** A link's level in a state is twice its utilization in per mille; see MapData. */
const levelOf = (state, link) => state.levels[link] + (state === DATA.states[0] ? 0 : DATA.states[0].levels[link]);
const bandOf = (state, link) => DATA.bands.find(({ upTo }) => levelOf(state, link) <= 2000 * upTo + 0.5) ?? DATA.bands.at(-1);
const tagOf = (state, link) =>
  state === DATA.states[0] ? DATA.links[link].tag : (Math.floor(levelOf(state, link) / 2) / 10).toFixed(1) + "%";

/** The index of the place that stands for a node in a view, if any. */
function placeOf(view, node) {
  view.placeOf ??= new Map(view.places.flatMap(({ nodes }, place) => nodes.map((each) => [each, place])));
  return view.placeOf.get(node);
}

class NetworkMap {
  static LANE = 6;
  static MARGIN = [64, 36];
  static TAGGED = 4;
  static TAGGED_LIMITS = 6;
  static FEW_MARKS = 6;
  static SHORT_HOP = 55;

  constructor(element, onPick, onSite) {
    Object.assign(this, { element, onPick, onSite });
    const names = ["marks", "links", "frames", "limits", "routes", "nodes", "down", "labels"];
    this.layers = Object.fromEntries(names.map((name) => [name, svg("g", { class: name })]));
    element.append(...Object.values(this.layers));
    this.listen();
    this.look({}, DATA.views[DATA.opening]);
    new ResizeObserver(() => this.fit()).observe(element);
  }

  /**
   * Sets what is drawn. state: the loads; strong: the links to keep in colour, if not all; routes:
   * hops to draw on top; named: the nodes that must be labelled.
   */
  look({ state = DATA.states[0], strong = null, routes = [], named = [] }, view = this.view) {
    const bottleneck = strong ? [] : state.bottleneck;
    const rank = (link) => (!strong || strong.includes(link) ? 1e10 : 0) + levelOf(state, link);
    this.strokes = view.bundles.flatMap(([from, to, lane, all]) => {
      const up = all.filter((link) => !state.down.includes(link));
      if (!up.length) return [];
      const link = up.reduce((a, b) => (rank(b) > rank(a) ? b : a));
      const limits = up.some((each) => bottleneck.includes(each));
      const tunnels = state === DATA.states[0] && up.some((each) => DATA.links[each].tunnels);
      return { from, to, lane, link, members: all.length, limits, tunnels, faded: strong && !strong.includes(link) };
    });
    this.strokes.sort((a, b) => a.limits - b.limits || rank(a.link) - rank(b.link));
    const ends = bottleneck.flatMap((link) => [DATA.links[link].from, DATA.links[link].to]);
    const placesOf = (nodes) => [...new Set(nodes.map((node) => placeOf(view, node)))].filter((place) => place !== undefined);
    const opened = view !== this.view;
    Object.assign(this, { view, state, routes, picked: placesOf(named), named: placesOf([...ends, ...named]) });
    if (opened) this.fit();
    else this.draw();
  }

  /** Closes in on what is picked if it is too small to follow, and goes back at the next pick. */
  reveal() {
    if (this.closedIn) this.fit();
    const hops = this.routes.flatMap(({ hops }) => hops.map(({ from, to }) => this.between(from, to)));
    const lengths = hops.filter((ends) => ends && ends[0] !== ends[1]).map((ends) => {
      const [[x, y], [toX, toY]] = ends.map((place) => this.at(place));
      return Math.hypot(toX - x, toY - y);
    });
    const cramped = lengths.reduce((a, b) => a + b, 0) < NetworkMap.SHORT_HOP * lengths.length;
    if (!cramped && !(this.picked.length && this.view.places.length > 120)) return;
    this.fit(this.picked.map((place) => this.view.places[place]), cramped ? 3 * this.scale : 2);
    this.closedIn = true;
  }

  /** Fits some places into the frame, or else the whole view. */
  fit(places = this.view.places, largest = 2) {
    this.closedIn = false;
    const size = [this.element.clientWidth, this.element.clientHeight];
    const spans = ["x", "y"].map((axis) => places.map((place) => place[axis])).map((all) => [Math.min(...all), Math.max(...all)]);
    const scales = spans.map(([low, high], axis) => Math.max(1, size[axis] - 2 * NetworkMap.MARGIN[axis]) / Math.max(1, high - low));
    this.scale = Math.min(...scales, largest);
    [this.left, this.top] = spans.map(([low, high], axis) => (size[axis] - (low + high) * this.scale) / 2);
    this.draw();
  }

  zoom(factor, x = this.element.clientWidth / 2, y = this.element.clientHeight / 2) {
    const scale = Math.min(Math.max(this.scale * factor, 0.005), 20);
    this.left = x - ((x - this.left) * scale) / this.scale;
    this.top = y - ((y - this.top) * scale) / this.scale;
    this.scale = scale;
    this.draw();
  }

  listen() {
    this.element.onwheel = (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      const box = this.element.getBoundingClientRect();
      this.zoom(event.deltaY < 0 ? 1.2 : 1 / 1.2, event.clientX - box.left, event.clientY - box.top);
    };
    this.element.onpointerdown = (event) => {
      this.dragged = false;
      this.grip = [event.clientX - this.left, event.clientY - this.top];
    };
    this.element.onpointermove = (event) => {
      if (!event.buttons || !this.grip) return;
      const [left, top] = [event.clientX - this.grip[0], event.clientY - this.grip[1]];
      this.dragged ||= Math.hypot(left - this.left, top - this.top) > 3;
      if (!this.dragged) return;
      Object.assign(this, { left, top });
      this.draw();
    };
    window.addEventListener("pointerup", () => (this.grip = null));
  }

  at(place) {
    const { x, y } = this.view.places[place];
    return [this.left + x * this.scale, this.top + y * this.scale];
  }

  radius(place) {
    return (this.view.places[place].site ? 8.5 : 5.5) * (0.35 + 0.65 * this.weight);
  }

  /** The places of two nodes, or null unless the view has both. */
  between(from, to) {
    const ends = [from, to].map((node) => placeOf(this.view, node));
    return ends.includes(undefined) ? null : ends;
  }

  /** The point at a fraction of the way between two places, shifted to the right of travel. */
  along(from, to, fraction, shift, ahead = 0) {
    const [[x, y], [toX, toY]] = [this.at(from), this.at(to)];
    const length = Math.hypot(toX - x, toY - y) || 1;
    const [dx, dy] = [(toX - x) / length, (toY - y) / length];
    const distance = fraction * length + ahead;
    return [x + dx * distance - dy * shift, y + dy * distance + dx * shift];
  }

  /** Path data for a line, with a barb on its outer side where it has a direction and room. */
  line(from, to, shift = 0, directed = false) {
    const at = (fraction, aside, ahead) => this.along(from, to, fraction, shift + aside, ahead);
    const [start, end] = [at(0, 0, 0), at(1, 0, 0)];
    const long = Math.hypot(end[0] - start[0], end[1] - start[1]) > 45;
    return `M${start}L${end}${directed && long ? `M${at(0.62, 0, 0)}L${at(0.62, 4.5, -8)}` : ""}`;
  }

  add(layer, tag, attributes, tip, onClick) {
    const element = svg(tag, attributes, ...(tip ? [svg("title", {}, tip)] : []));
    if (onClick) element.onclick = () => this.dragged || onClick();
    this.layers[layer].append(element);
  }

  draw() {
    Object.values(this.layers).forEach((layer) => layer.replaceChildren());
    const side = Math.max(this.view.width, this.view.height) * this.scale;
    this.weight = Math.max(0.4, Math.min(1, side / Math.sqrt(2000 * (1 + this.strokes.length))));
    const marks = this.state.marks.map(([from, to, text]) => [this.between(from, to), text]).filter(([ends]) => ends);
    marks.forEach(([ends]) => this.add("marks", "path", { d: this.line(...ends), class: ends[0] === ends[1] ? "site" : "" }));
    const limiting = this.strokes.filter(({ limits }) => limits);
    for (const kind of ["clearing", "outer", "inner"]) {
      limiting.forEach(({ from, to }) => this.add("frames", "path", { d: this.line(from, to), class: kind }));
    }
    const framed = new Set(limiting.flatMap(({ from, to }) => [`${from} ${to}`, `${to} ${from}`]));
    for (const stroke of this.strokes) this.drawStroke(stroke, framed.has(`${stroke.from} ${stroke.to}`) ? "limits" : "links");
    const crosses = new Map();
    for (const link of this.state.down) {
      const { name, from, to } = DATA.links[link];
      const ends = this.between(from, to);
      if (!ends) continue;
      const [x, y] = this.along(...ends, 0.5, 0);
      crosses.set([...ends].sort().join(), ends);
      this.add("down", "path", { d: this.line(...ends), class: "failed" }, `${DATA.nodes[from]} → ${DATA.nodes[to]} (${name}) is down`);
      this.add("down", "path", { d: `M${x - 6} ${y - 6}l12 12m0 -12l-12 12`, class: "cross" });
    }
    this.drawPlaces();
    this.label(this.drawRoutes(), marks, [...crosses.values()]);
  }

  drawStroke({ from, to, lane, link, members, limits, tunnels, faded }, layer) {
    if (from === to) return;
    const { color, width } = bandOf(this.state, link);
    const { name, shared, tip } = DATA.links[link];
    const weight = limits ? 1.2 : width >= 3 ? Math.max(this.weight, 0.55) : this.weight;
    const shift = lane * NetworkMap.LANE * this.weight;
    const d = this.line(from, to, shift, !shared && !faded && (limits || this.weight >= 0.7));
    const words = this.state === DATA.states[0] ? tip : `${name}: ${tagOf(this.state, link)}`;
    const style = faded ? { d, class: "faded" } : { d, stroke: color, "stroke-width": width * weight };
    this.add(layer, "path", style, words + (members > 1 ? `\nThe fullest of ${members} links` : ""), () => this.onPick("c" + link));
    if (tunnels && !faded) this.add(layer, "path", { d: this.line(from, to, shift), class: "tunnels" });
  }

  /** A site is a ring around the colour of the fullest link within it. */
  drawPlaces() {
    this.view.places.forEach(({ name, site, nodes }, place) => {
      const [cx, cy] = this.at(place);
      const style = { cx, cy, r: this.radius(place), class: (site ? "site " : "") + (this.named.includes(place) ? "named" : "") };
      const tip = site ? `${name}: ${nodes.length} nodes. A click opens the site.` : name;
      this.add("nodes", "circle", style, tip, () => (site ? this.onSite(name) : this.onPick("n" + nodes[0])));
    });
    for (const { from, link } of this.strokes.filter(({ from, to, faded }) => from === to && !faded)) {
      const [cx, cy] = this.at(from);
      this.add("nodes", "circle", { cx, cy, r: this.radius(from) - 2.2, class: "within", fill: bandOf(this.state, link).color });
    }
  }

  /** Draws the routes side by side, and returns each one's hops, those with the least company first. */
  drawRoutes() {
    const lane = Math.min(NetworkMap.LANE, 36 / this.routes.length);
    const users = new Map();
    const drawn = this.routes.map(({ hops, color, igp }) => {
      const pairs = hops.map(({ from, to }) => this.between(from, to)).filter((ends) => ends && ends[0] !== ends[1]);
      const own = [...new Map(pairs.map((ends) => [String(ends), ends]))].map(([key, [from, to]]) => {
        users.set(key, (users.get(key) ?? 0) + 1);
        return { from, to, key, shift: (users.get(key) - 0.5) * lane };
      });
      const d = own.map(({ from, to, shift }) => this.line(from, to, shift, !igp)).join("");
      this.add("routes", "path", { d, stroke: color, class: igp ? "igp" : "" });
      return own;
    });
    return drawn.map((own) => own.sort((a, b) => users.get(a.key) - users.get(b.key)));
  }

  /** Labels in the order of what matters, for as long as there is room. */
  label(routeHops, marks, down) {
    const labels = new Labels(this.layers.labels, this.element.clientWidth, this.element.clientHeight);
    const { places, labelOrder } = this.view;
    const few = places.length <= 120;
    for (const place of few ? places.keys() : this.named) labels.keepClear(this.at(place), this.radius(place));
    const middle = (from, to) => {
      const [[x, y], [toX, toY]] = [this.at(from), this.at(to)];
      return [this.along(from, to, 0.5, 0), 11, Math.atan2(toY - y, toX - x) + Math.PI / 2];
    };
    const top = this.strokes.filter(({ from, to, faded }) => from !== to && !faded).reverse();
    const limiting = top.filter(({ limits }) => limits);
    for (const { from, to } of limiting) {
      for (let step = 0; step <= 10; step++) labels.keepClear(this.along(from, to, step / 10, 0), 8);
    }
    down.forEach((ends) => labels.keepClear(this.along(...ends, 0.5, 0), 9));
    if (down.length <= NetworkMap.TAGGED) down.forEach((ends) => labels.insist(...middle(...ends), "down", DOWN));
    for (const place of this.named) labels.insist(this.at(place), this.radius(place) + 4, places[place].side, places[place].name, INK);
    this.routes.forEach(({ tag, color }, route) =>
      routeHops[route].some(({ from, to }) => labels.beside(...middle(from, to), tag, { fill: color })),
    );
    const tag = ({ from, to, link }) => [...middle(from, to), tagOf(this.state, link)];
    for (const stroke of limiting.slice(0, NetworkMap.TAGGED_LIMITS)) labels.insist(...tag(stroke), bandOf(this.state, stroke.link).color);
    const fewMarks = marks.length <= NetworkMap.FEW_MARKS;
    for (const [ends, text] of fewMarks ? marks : []) labels.insist(...middle(...ends), text, MARK);
    const style = { room: few || this.weight === 1 ? 0 : 22, kind: this.routes.length ? "faded" : "" };
    for (const place of labelOrder.filter((each) => !this.named.includes(each))) {
      labels.beside(this.at(place), this.radius(place) + 2, places[place].side, places[place].label, style);
    }
    for (const [ends, text] of fewMarks ? [] : marks) labels.beside(...middle(...ends), text, { fill: MARK });
    for (const stroke of marks.length ? [] : top.slice(limiting.length, NetworkMap.TAGGED)) {
      const [point, , angle, text] = tag(stroke);
      labels.beside(point, 5, angle, text, { fill: bandOf(this.state, stroke.link).color });
    }
  }
}
