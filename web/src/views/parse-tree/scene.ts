import { branchLine } from "../../graph/edges";
import { type Ink, type Scene, type SceneBox, sceneOf, type Tone } from "../../graph/scene";
import { shorten, textWidth } from "../../graph/text";
import { tidyTree } from "../../graph/tidy-tree";
import type { Category, TreeNode } from "../../protocol.gen";

const inks: Partial<Record<Category, Ink>> = {
  concept: "concept",
  datatype: "concept",
  role: "role",
  individual: "individual",
  literal: "individual",
};

const height = 38;

/** One token for each node, with the node's index as its id. */
export function placeTokens(nodes: readonly TreeNode[]): SceneBox[] {
  const items = nodes.map(({ label, parent, category }) => {
    const title = shorten(label, "token", 260);
    const width = Math.max(height, textWidth(title, "token") + 20);
    return { title, ink: inks[category] ?? "operator", parent, width, height, drop: 24 };
  });
  return tidyTree(items, 26).map(({ x, y, width }, id) => {
    const { title = "", ink = "operator" } = items[id] ?? {};
    return {
      id,
      shape: "token",
      title,
      ink,
      note: "",
      tone: "plain",
      lines: [],
      x,
      y,
      width,
      height,
    };
  });
}

/** The tree, with the subexpression at `chosen` picked out. */
export function parseScene(
  nodes: readonly TreeNode[],
  tokens: readonly SceneBox[],
  chosen: number | undefined,
): Scene {
  const tones: Tone[] = [];
  for (const [id, { parent }] of nodes.entries()) {
    const inside = (tones[parent] ?? "plain") !== "plain";
    const below: Tone = inside ? "marked" : "plain";
    tones.push(id === chosen ? "selected" : below);
  }
  const boxes = tokens.map((token) => ({ ...token, tone: tones[token.id] ?? "plain" }));
  const edges = boxes.flatMap((box) => {
    const parent = boxes[nodes[box.id]?.parent ?? -1];
    const tone = box.tone === "marked" ? "marked" : "plain";
    return parent ? [branchLine(`${box.id}`, parent, box, tone)] : [];
  });
  return sceneOf(boxes, edges);
}
