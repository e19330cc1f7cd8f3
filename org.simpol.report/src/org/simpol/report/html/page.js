// Ties the map, the charts and the tables together: whatever is picked in one is shown in the others.

byId("explorer").hidden = false;
const map = DATA.states && new NetworkMap(byId("map"), (subject) => pick(subject, "", false), openSite);
const charts = DATA.charts.map((model) => new Chart(model, pick));
const times = DATA.charts.find(({ steps }) => !steps);
const tables = new Map();

/** What is on show: the map's look, the picked subject, and the chart of a picked link. */
let now = { look: {}, subject: "" };
let linkChart = null;

function openTab(id) {
  for (const other of tables.keys()) {
    byId("panel-" + other).hidden = other !== id;
    byId(other + "-tab").setAttribute("aria-selected", other === id);
  }
}

function button(label, onclick, attributes = {}) {
  return Object.assign(html("button", attributes, label), { onclick });
}

function openView(view) {
  map.look(now.look, view);
  const overviews = DATA.views.filter(({ kind }) => kind !== "SITE");
  const offered = DATA.views.length > 1 ? [...new Set([...overviews, view])] : [];
  const chips = offered.map((each) => button(each.title, () => openView(each), { "aria-pressed": each === view }));
  const before = now.subject === DATA.before;
  if (DATA.before) chips.push(button("Before", () => pick(before ? "" : DATA.before), { "aria-pressed": before }));
  byId("views").replaceChildren(...chips);
}

function openSite(name) {
  openView(DATA.views.find(({ kind, title }) => kind === "SITE" && title === name));
}

/** The view in which to show some nodes: the current one if it will do. As Scene.viewOfPick. */
function viewOf(nodes, exact) {
  const shows = (view) => {
    const places = nodes.map((node) => view.places[placeOf(view, node)]);
    if (places.includes(undefined)) return false;
    return exact
      ? places.every(({ site }) => !site) && places.some(({ outside }) => !outside)
      : places.every(({ outside }) => !outside) && new Set(places).size > 1;
  };
  if (!nodes.length || shows(map.view)) return map.view;
  const holds = (view, node) => view.kind === "SITE" && view.places[placeOf(view, node)]?.outside === false;
  const site = nodes.map((node) => DATA.views.find((view) => holds(view, node))).find(Boolean);
  const [first, ...others] = DATA.views;
  if (first.kind === "SITES" && site && !shows(first) && (exact || shows(site))) return site;
  return [first, ...others].find((view) => view.kind === "WHOLE" || shows(view));
}

/** Narrows the Demands table to those with a hop that passes a test, and offers to open it. */
function demandsWhere(test, reason, where) {
  const table = tables.get("demands");
  if (!table) return [];
  const count = table.restrict((subject) => hopsOf(subject.slice(1)).some(test), reason);
  return [button(`List the ${count.toLocaleString("en")} ${count === 1 ? "demand" : "demands"} ${where}`, () => openTab("demands"))];
}

// Each of these returns how the map looks, a title, and the lines under it.

function ofDemand(demand, name) {
  const routes = routesOf(demand);
  const stops = routes.filter((route, index) => !route.igp || index === 0).flatMap(({ hops }) => hops.map(({ to }) => to));
  const named = [...new Set([...DATA.demands[demand].slice(0, 2), ...stops])];
  return [{ strong: [], routes, named }, `Demand ${name}`, ...routes.map(({ color, text }) => [swatch(color), text])];
}

function ofLink(link) {
  const { name, from, to, tip } = DATA.links[link];
  const demands = demandsWhere((hop) => hop.link === link, `On ${name}`, "on it");
  return [{ strong: [link], named: [from, to], exact: true }, `Link ${name}`, [tip], demands];
}

function ofNode(node) {
  const touches = ({ from, to }) => from === node || to === node;
  const demands = demandsWhere(touches, `At ${DATA.nodes[node]}`, "from, to or through it");
  const strong = [...DATA.links.keys()].filter((link) => touches(DATA.links[link]));
  return [{ strong, named: [node], exact: true }, `Node ${DATA.nodes[node]}`, demands];
}

/** A failure, a time, or another point of a chart. */
function ofState(index) {
  const state = DATA.states[index];
  if (!state.levels) return [{ strong: [] }, state.title, [state.detail], ["The page has link loads only for the times in its chart."]];
  const named = [...new Set(state.down.flatMap((link) => [DATA.links[link].from, DATA.links[link].to]))];
  return [{ state, named }, state.title, [state.detail]];
}

function ofNothing() {
  const hint = "Pick a demand, link or node. Drag to pan; Ctrl+wheel zooms.";
  tables.get("demands")?.restrict(null, "");
  const { title, detail } = DATA.states[0];
  return [{}, title, [detail], [DATA.bottleneck], [html("span", { class: "hint" }, hint)]];
}

/** A link's load over time takes the place of the charts, and stays while one goes through the times. */
function showLinkChart(subject) {
  if (times?.subjects.includes(subject)) return;
  const link = Number(subject.slice(1));
  const history = times && subject[0] === "c" && DATA.histories?.[link];
  const values = history && [times.subjects.map((time) => tagOf(DATA.states[time.slice(1)], link))];
  linkChart = history ? new Chart({ ...times, ...history, values }, pick) : null;
  byId("charts").replaceChildren(...(linkChart ? [linkChart] : charts).map(({ card }) => card));
}

/** Shows a subject: a letter for its kind, then its index. The name is that of the picked row. */
function pick(subject, name, reveal = true) {
  tables.forEach((table) => table.mark(subject));
  showLinkChart(subject);
  [...charts, linkChart].forEach((chart) => chart?.mark(subject));
  byId("clear").hidden = !subject;
  if (!map) return;
  const describe = { d: ofDemand, c: ofLink, n: ofNode, s: ofState }[subject[0]] ?? ofNothing;
  const [look, title, ...lines] = describe(Number(subject.slice(1)), name);
  now = { look, subject };
  openView(reveal ? viewOf(look.named ?? [], look.exact) : map.view);
  if (reveal) map.reveal();
  byId("detail").replaceChildren(html("b", {}, title), ...lines.map((line) => html("p", {}, ...line)));
  byId("legend").style.visibility = look.routes ? "hidden" : "";
}

function showAll() {
  pick("");
  if (map) openView(DATA.views[DATA.opening]);
}

function widen(wide) {
  byId("explorer").classList.toggle("wide", wide);
  byId("wide").setAttribute("aria-pressed", wide);
}

for (const model of DATA.tables) {
  const panel = html("div", { id: "panel-" + model.id, role: "tabpanel" });
  byId("tabs").append(button(model.title, () => openTab(model.id), { id: model.id + "-tab", role: "tab" }));
  byId("tabs").parentNode.append(panel);
  tables.set(model.id, new SortableTable(panel, model, pick));
}
byId("map").parentNode.hidden = !map;
const keyOf = (kind, label) => html("span", {}, html("span", { class: "swatch " + kind }), label);
byId("legend").append(...DATA.bands.map(({ color, label }) => html("span", {}, swatch(color), label)));
if (DATA.states?.some(({ bottleneck }) => bottleneck.length)) byId("legend").append(keyOf("frame", "bottleneck"));
if (DATA.states?.some(({ marks }) => marks.length)) byId("legend").append(keyOf("bought", "purchase"));
if (DATA.links?.some(({ tunnels }) => tunnels)) byId("legend").append(keyOf("dots", "tunnels"));
byId("zoom-in").onclick = () => map.zoom(1.4);
byId("zoom-out").onclick = () => map.zoom(1 / 1.4);
byId("fit").onclick = () => map.fit();
byId("wide").onclick = () => widen(!byId("explorer").classList.contains("wide"));
byId("clear").onclick = showAll;
document.onkeydown = (event) => event.key === "Escape" && showAll();
openTab(DATA.tables[0]?.id);
pick("");
map?.fit();
