import { card, type Entry } from "../../graph/card";
import { arrow, blockerArc } from "../../graph/edges";
import { hull, type Rect } from "../../graph/geometry";
import type { Link } from "../../graph/placement";
import { type Scene, type SceneBox, type SceneEdge, sceneOf, type Tone } from "../../graph/scene";
import type { Moment } from "./moment";
import { blockedNote, type Plan } from "./plan";

interface Draft {
  id: number;
  title: string;
  note: string;
  tone: Tone;
  entries: Entry[];
}

interface Drafts {
  nodes: Map<number, Draft>;
  arrows: Map<Link, Entry[]>;
  /** The blocker of each blocked node. */
  blockers: Map<number, number>;
}

/** The completion graph at one moment. A box's id is its node, and a line's id is its fact. */
export function tableauScene(plan: Plan, moment: Moment): Scene {
  const { nodes, arrows, blockers } = gather(plan, moment);
  const boxes = new Map<number, SceneBox>();
  for (const draft of nodes.values()) {
    const slot = plan.slots.get(draft.id);
    if (slot) boxes.set(draft.id, card(draft, slot, draft.entries));
  }
  const edges: SceneEdge[] = [];
  for (const [link, entries] of arrows) {
    const [from, to] = [boxes.get(link.from), boxes.get(link.to)];
    if (!from || !to) continue;
    edges.push(arrow(`${link.from} ${link.to}`, [from, to], plan.routes.get(link), entries));
  }
  for (const [node, blocker] of blockers) {
    const [from, to] = [boxes.get(node), boxes.get(blocker)];
    if (from && to) edges.push(blockerArc(`blocked ${node}`, from, to));
  }
  return sceneOf([...boxes.values()], edges);
}

function gather(plan: Plan, { standing, tones }: Moment): Drafts {
  const drafts: Drafts = { nodes: new Map(), arrows: new Map(), blockers: new Map() };
  for (const id of standing) {
    const fact = plan.trace.facts[id];
    if (!fact) continue;
    const node = draftOf(drafts, plan, fact.node);
    const [text, tone] = [plan.texts[id], tones.get(id) ?? "plain"];
    const link = plan.links.get(id);
    if (link && text) {
      drafts.arrows.set(link, [...(drafts.arrows.get(link) ?? []), { id, text, tone }]);
    } else if (text) {
      node.entries.push({ id, text, tone });
      if (tone === "clash") Object.assign(node, { tone, note: "clash" });
    } else if (fact.kind === "blocked") {
      drafts.blockers.set(fact.node, fact.other);
      Object.assign(node, { tone: "blocked", note: blockedNote(plan.titles[fact.other]) });
    } else node.tone = tone;
  }
  return drafts;
}

function draftOf({ nodes }: Drafts, plan: Plan, id: number): Draft {
  const known = nodes.get(id);
  if (known) return known;
  const draft: Draft = { id, title: plan.titles[id] ?? "", note: "", tone: "plain", entries: [] };
  nodes.set(id, draft);
  return draft;
}

/** What a step is about, ever more narrowly: its nodes, its lines, the last thing it touched. */
export function stepFocus(trace: Plan["trace"], scene: Scene, moment: Moment): Rect[] {
  const touched = moment.tones.size > 0 ? [...moment.tones.keys()] : moment.standing.slice(-1);
  const facts = touched.flatMap((id) => trace.facts[id] ?? []);
  const nodes = new Set(facts.flatMap((fact) => [fact.node, fact.other]));
  const boxes = scene.boxes.filter((box) => nodes.has(box.id));
  const ids = new Set(touched);
  const lines = boxes.flatMap((box) => box.lines.filter((line) => ids.has(line.id)));
  const lastBox = boxes.filter((box) => box.id === facts.at(-1)?.node);
  const lastLine = lines.filter((line) => line.id === touched.at(-1));
  return [boxes, lines, lastBox, lastLine].filter((parts) => parts.length > 0).map(hull);
}
