// The ways of looking at a player's picture.

export class Lens {
  /** @param {import("./player.js").Player} player */
  constructor(player) {
    this.player = player;
    player.box.addEventListener("mousemove", ({ offsetX, offsetY }) => (this.hovered = player.stage.vertexAt(offsetX, offsetY)) === this.told || this.update());
    /** @type {number | null} */
    this.hovered = this.told = null;
  }

  /** Catch up with the player, after it has drawn. */
  update() {
    const { box, stage, story, picker } = this.player;
    const v = (this.told = this.hovered);
    box.title = stage.view.looks.flatMap(({ at }, u) => (at === v ? [story.nodes[u].label] : [])).join(" + ");
    box.style.cursor = v === null ? "" : picker.buttons.has(v) ? "pointer" : "grab";
  }
}
