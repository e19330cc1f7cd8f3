// Ties the map and the tables together: whatever is picked in one is shown in the others.

byId("explorer").hidden = false;
const nodeName = (node) => DATA.nodes[node].name;
const map = new NetworkMap(byId("map"), pickLink, pickNode);
const pickers = { demands: pickDemand, links: pickLink, worst: pickLink, cases: pickCase };
const tables = {};

function cell(table, column, row) {
  const { cells, texts } = DATA.tables[table].columns.find(({ title }) => title === column);
  return texts[cells[row]];
}

/** A demand's paths. The data has only their links, which may be crossed from either end. */
function pathsOf(demand) {
  const [source, ...paths] = DATA.demands[demand];
  return paths.map(([links, flow, share]) => {
    const nodes = [source];
    for (const { from, to } of links.map((link) => DATA.links[link])) nodes.push(nodes.at(-1) === from ? to : from);
    return { nodes, links, flow, share };
  });
}

function openTab(name) {
  for (const other of Object.keys(tables)) {
    byId(other).hidden = other !== name;
    byId(other + "-tab").setAttribute("aria-selected", other === name);
  }
}

function show(look, picked, title, ...lines) {
  map.look(look);
  for (const [name, table] of Object.entries(tables)) table.mark(picked[name]);
  byId("detail").replaceChildren(html("b", {}, title), ...lines.map((line) => html("p", {}, ...line)));
  byId("legend").style.visibility = look.routes ? "hidden" : "";
  byId("clear").hidden = title === DATA.plan.title && !Object.keys(picked).length;
}

function demandsWhere(test, reason) {
  const rows = new Set([...DATA.demands.keys()].filter((row) => pathsOf(row).some(test)));
  tables.demands.restrict(rows, reason);
  return `${rows.size.toLocaleString("en")} ${rows.size === 1 ? "demand" : "demands"}`;
}

/** The node that a hop leads to, after the link's name if another link leads the same way. */
function stop(nodes, links, hop) {
  const [here, next] = nodes.slice(hop);
  const leads = ({ from, to, shared }) => (from === here && to === next) || (shared && from === next && to === here);
  return (DATA.links.filter(leads).length > 1 ? `(${cell("links", "Link", links[hop])}) ` : "") + nodeName(next);
}

function demandsButton(label) {
  return Object.assign(html("button", {}, label), { onclick: () => openTab("demands") });
}

function pickDemand(demand) {
  const routes = pathsOf(demand).map(({ nodes, links, flow, share }, index) => {
    const color = DATA.palette[index % DATA.palette.length];
    return { nodes, links, color, share: share ?? "100%", flow: flow ?? cell("demands", "Size", demand) };
  });
  const lines = routes.map(({ nodes, links, color, share, flow }) => [
    swatch(color),
    `${share}, ${flow}: ${[nodeName(nodes[0]), ...links.map((_, hop) => stop(nodes, links, hop))].join(" → ")}`,
  ]);
  const stops = routes.flatMap(({ nodes }) => nodes);
  const named = [...new Set([stops[0], stops.at(-1), ...stops])];
  const title = `Demand ${cell("demands", "Demand", demand)}`;
  show({ strong: [], routes, named }, { demands: demand }, title, ...lines);
}

function pickLink(link) {
  const { from, to, tip } = DATA.links[link];
  const name = cell("links", "Link", link);
  const count = demandsWhere(({ links }) => links.includes(link), `On ${name}`);
  const lines = [[tip], [demandsButton(`List the ${count} on it`)]];
  show({ strong: [link], named: [from, to] }, { links: link, worst: link }, `Link ${name}`, ...lines);
}

function pickNode(node) {
  const count = demandsWhere(({ nodes }) => nodes.includes(node), `At ${nodeName(node)}`);
  const strong = [...DATA.links.keys()].filter((i) => [DATA.links[i].from, DATA.links[i].to].includes(node));
  const line = [demandsButton(`List the ${count} from, to or through it`)];
  show({ strong, named: [node] }, {}, `Node ${nodeName(node)}`, line);
}

/** Shows a failure, or another point of the trade-off. */
function pickCase(row) {
  const { title, detail, bands } = DATA.cases[row];
  const failed = DATA.links.filter((_, link) => bands[link] === "x");
  const named = [...new Set(failed.flatMap(({ from, to }) => [from, to]))];
  show({ bands, named }, { cases: row }, title, [detail]);
}

function pickNothing() {
  const hint = "Pick a demand to see its paths, or a link or node to list its demands. Drag to pan; Ctrl+wheel zooms.";
  tables.demands.restrict(null, "");
  show({}, {}, DATA.plan.title, [DATA.plan.detail], [html("span", { class: "hint" }, hint)]);
}

for (const [name, model] of Object.entries(DATA.tables)) {
  const tab = html("button", { id: name + "-tab", role: "tab" }, model.title);
  const panel = html("div", { id: name, role: "tabpanel" });
  tab.onclick = () => openTab(name);
  byId("tabs").append(tab);
  byId("tabs").parentNode.append(panel);
  tables[name] = new Table(panel, model, pickers[name]);
}
byId("legend").append("Utilization", ...DATA.bands.map(({ color, label }) => html("span", {}, swatch(color), label)));
byId("legend").append(html("span", {}, html("span", { class: "swatch halo" }), "bottleneck"));
document.querySelectorAll("#curve circle").forEach((point, row) => {
  point.onclick = () => {
    pickCase(row);
    byId("explorer").scrollIntoView({ behavior: "smooth", block: "nearest" });
  };
});
byId("zoom-in").onclick = () => map.zoom(1.4);
byId("zoom-out").onclick = () => map.zoom(1 / 1.4);
byId("fit").onclick = () => map.fit();
byId("clear").onclick = pickNothing;
document.onkeydown = (event) => event.key === "Escape" && pickNothing();
openTab(Object.keys(tables)[0]);
pickNothing();
