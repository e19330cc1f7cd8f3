// The network map. Zooming moves the nodes apart; lines and text keep their size.

class NetworkMap {
  static LANE = 6;
  static MARGIN = 56;

  constructor(element, onLink, onNode) {
    this.element = element;
    this.radius = DATA.nodes.length > 100 ? 2.5 : 5.5;
    this.links = DATA.links.map((_, link) => this.pickable(svg("path"), () => onLink(link)));
    this.links.forEach((line, link) => line.append(svg("title", {}, DATA.links[link].tip)));
    this.nodes = DATA.nodes.map(({ name }, node) =>
      this.pickable(svg("circle", { r: this.radius }, svg("title", {}, name)), () => onNode(node)),
    );
    const layers = ["halos", "links", "routes", "nodes", "labels"].map((name) => svg("g", { class: name }));
    [this.haloLayer, this.linkLayer, this.routeLayer, this.nodeLayer, this.labelLayer] = layers;
    this.nodeLayer.append(...this.nodes);
    element.append(...layers);
    this.listen();
    this.look({});
    this.fit();
    new ResizeObserver(() => this.fit()).observe(element);
  }

  /**
   * Sets what is drawn. bands: a digit for each link, or x where it has failed; strong: the links
   * to keep in colour, if not all; routes: paths to draw on top; named: nodes to label first.
   */
  look({ bands = DATA.plan.bands, strong = null, routes = [], named = [] }) {
    Object.assign(this, { routes, named, halos: strong || bands !== DATA.plan.bands ? [] : DATA.bottleneck });
    const rank = (link) => (strong?.includes(link) ? 100 : 0) + bands.charCodeAt(link);
    for (const link of [...this.links.keys()].sort((a, b) => rank(a) - rank(b))) {
      const band = DATA.bands[bands[link]];
      const faded = strong && !strong.includes(link);
      const thin = DATA.links.length > 600 && band?.width < 3 && !strong?.includes(link) ? 0.4 : 1;
      const style = band ? { stroke: band.color, "stroke-width": band.width * thin } : {};
      const kind = band ? (faded ? "faded" : "") : "failed";
      this.linkLayer.append(fill(this.links[link], { ...style, class: kind }, []));
    }
    this.nodes.forEach((circle, node) => circle.classList.toggle("named", named.includes(node)));
    if (this.scale) this.draw();
  }

  fit() {
    const { clientWidth: width, clientHeight: height } = this.element;
    const room = (side, size) => Math.max(1, side - 2 * NetworkMap.MARGIN) / Math.max(1, size);
    this.scale = this.fitted = Math.min(room(width, DATA.width), room(height, DATA.height));
    this.left = (width - DATA.width * this.scale) / 2;
    this.top = (height - DATA.height * this.scale) / 2;
    this.draw();
  }

  zoom(factor, x = this.element.clientWidth / 2, y = this.element.clientHeight / 2) {
    const scale = Math.min(Math.max(this.scale * factor, this.fitted / 2), this.fitted * 200);
    this.left = x - ((x - this.left) * scale) / this.scale;
    this.top = y - ((y - this.top) * scale) / this.scale;
    this.scale = scale;
    this.draw();
  }

  pickable(element, onPick) {
    element.onclick = () => this.dragged || onPick();
    return element;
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

  place(node) {
    const { x, y } = DATA.nodes[node];
    return [this.left + x * this.scale, this.top + y * this.scale];
  }

  /** The point at a fraction of the way between two nodes, shifted to the right of travel. */
  along(from, to, fraction, shift, ahead = 0) {
    const [[x, y], [toX, toY]] = [this.place(from), this.place(to)];
    const length = Math.hypot(toX - x, toY - y) || 1;
    const [dx, dy] = [(toX - x) / length, (toY - y) / length];
    const distance = fraction * length + ahead;
    return [x + dx * distance - dy * shift, y + dy * distance + dx * shift];
  }

  /** Path data for a line, with a barb on its outer side where it has a direction and room. */
  line(from, to, shift, directed) {
    const at = (fraction, aside, ahead) => this.along(from, to, fraction, shift + aside, ahead);
    const [start, end] = [at(0, 0, 0), at(1, 0, 0)];
    const long = Math.hypot(end[0] - start[0], end[1] - start[1]) > 45;
    const barb = directed && long ? `M${at(0.62, 0, 0)}L${at(0.62, 4.5, -8)}` : "";
    return `M${start}L${end}${barb}`;
  }

  draw() {
    const lane = NetworkMap.LANE * (DATA.links.length > 600 ? 0.5 : 1);
    DATA.links.forEach(({ from, to, lane: side, shared }, link) =>
      this.links[link].setAttribute("d", this.line(from, to, side * lane, !shared)),
    );
    this.haloLayer.replaceChildren(...this.halos.map((link) => svg("path", { d: this.links[link].getAttribute("d") })));
    this.places = DATA.nodes.map((_, node) => this.place(node));
    this.places.forEach(([cx, cy], node) => fill(this.nodes[node], { cx, cy }, []));
    this.taken = [];
    this.labelLayer.replaceChildren();
    this.drawRoutes();
    const others = DATA.labelOrder.filter((node) => !this.named.includes(node));
    for (const node of this.named) this.label(node, "named");
    for (const node of others) this.label(node, this.named.length ? "faded" : "");
  }

  drawRoutes() {
    const lane = Math.min(NetworkMap.LANE, 36 / this.routes.length);
    const users = new Map();
    const hops = this.routes.map(({ nodes }) =>
      nodes.slice(1).map((to, hop) => {
        const key = `${nodes[hop]} ${to}`;
        users.set(key, (users.get(key) ?? 0) + 1);
        return { from: nodes[hop], to, key, shift: (users.get(key) - 0.5) * lane };
      }),
    );
    this.routeLayer.replaceChildren();
    this.routes.forEach(({ color, share }, route) => {
      const d = hops[route].map(({ from, to, shift }) => this.line(from, to, shift, true)).join("");
      this.routeLayer.append(svg("path", { d, stroke: color }));
      const own = hops[route].reduce((a, b) => (users.get(b.key) < users.get(a.key) ? b : a));
      const box = ([x, y]) => [x - 20, y - 8, 40, 16];
      const places = [0.4, 0.65, 0.2, 0.85].map((at) => this.along(own.from, own.to, at, users.get(own.key) * lane + 22));
      const place = places.find((at) => this.isFree(box(at), 0));
      if (!place) return;
      this.taken.push(box(place));
      this.labelLayer.append(svg("text", { x: place[0], y: place[1] + 4, class: "share", fill: color }, share));
    });
  }

  /** Names a node at the free side of it with the fewest other nodes near, or not at all. */
  label(node, kind) {
    const { name, side } = DATA.nodes[node];
    const [x, y] = this.place(node);
    const [width, height, gap] = [name.length * 6.8 + 6, 15, this.radius + 2];
    const { clientWidth, clientHeight } = this.element;
    const room = kind === "named" || DATA.nodes.length <= 100 ? 0 : 22;
    const corners = [0, 1, -1, 2, -2, 3, -3, 4].map((eighths) => {
      const angle = side + (eighths * Math.PI) / 4;
      const [dx, dy] = [Math.cos(angle), Math.sin(angle)].map((d) => Math.max(-1, Math.min(1, 1.6 * d)));
      return [x + dx * (gap + width / 2) - width / 2, y + dy * (gap + height / 2) - height / 2];
    });
    const inside = ([l, t]) => l >= 0 && t >= 0 && l + width <= clientWidth && t + height <= clientHeight;
    const rivals = ([l, t]) =>
      this.places.filter(([nx, ny], other) => {
        const distance = Math.hypot(Math.max(0, l - nx, nx - l - width), Math.max(0, t - ny, ny - t - height));
        return other !== node && distance < gap + 6;
      }).length;
    const free = corners.filter((at) => inside(at) && this.isFree([...at, width, height], room));
    const [corner] = free.sort((a, b) => rivals(a) - rivals(b));
    if (!corner) return;
    this.taken.push([...corner, width, height]);
    this.labelLayer.append(svg("text", { x: corner[0] + width / 2, y: corner[1] + 12, class: kind }, name));
  }

  /** Whether no other label is within so much room of a box. */
  isFree([left, top, width, height], room) {
    const apart = ([x, y, w, h]) =>
      left > x + w + room || left + width + room < x || top > y + h + room || top + height + room < y;
    return this.taken.every(apart);
  }
}
