// Starts the viewer. If the browser cannot run it, the still picture stays.

import { Controls } from "./controls.js";
import { part } from "./dom.js";
import { Gestures, ZOOM_STEP } from "./gestures.js";
import { loadModel, positionOf } from "./model.js";
import { Viewer } from "./viewer.js";

/** Playing takes about this long, unless the frames are so few or so many that they would crawl or flash by. */
const PLAY_MS = 4000;

/** @param {Viewer} viewer */
function listenToPanel(viewer) {
  const { controls, camera } = viewer;
  controls.revolved.addEventListener("change", () => viewer.resetCamera());
  controls.cutAxis.addEventListener("change", () => {
    const { sides, positions } = viewer.model;
    const side = sides.find(({ jointIndex }) => controls.joints[jointIndex].checked);
    controls.aimCut(side?.faces.flatMap(({ nodes }) => Array.from(nodes, (node) => positionOf(positions, node))) ?? [], camera);
  });
  part("#viewer").addEventListener("input", () => viewer.choiceChanged());
  part("#viewer").addEventListener("change", () => viewer.choiceChanged());

  /** @type {Record<string, () => void>} */
  const buttons = {
    "#zoom-in": () => camera.zoomBy(ZOOM_STEP),
    "#zoom-out": () => camera.zoomBy(1 / ZOOM_STEP),
    "#reset": () => viewer.resetCamera(),
    "#earlier": () => viewer.stepBy(-1),
    "#later": () => viewer.stepBy(1),
    "#cut-flip": () => {
      controls.cutSign *= -1;
    },
  };
  for (const [selector, action] of Object.entries(buttons)) {
    part(selector).addEventListener("click", () => {
      action();
      viewer.choiceChanged();
    });
  }
}

/** @param {Viewer} viewer */
function listenToPlay(viewer) {
  const [button, { frame }] = [part("#play"), viewer.controls];
  const count = viewer.data.frames.length;
  let timer = 0;
  const stop = () => {
    clearInterval(timer);
    timer = 0;
    button.textContent = "Play";
  };
  const advance = () => (frame.valueAsNumber === count - 1 ? stop() : viewer.isUpdating || viewer.stepBy(1));
  button.addEventListener("click", () => {
    if (timer) {
      stop();
    } else {
      viewer.stepBy(frame.valueAsNumber === count - 1 ? -count : 0);
      timer = setInterval(advance, Math.min(Math.max(PLAY_MS / count, 30), 500));
      button.textContent = "Pause";
    }
  });
  frame.addEventListener("input", stop);
}

/** @param {import("./data.js").ViewerData} data */
async function start(data) {
  const viewer = new Viewer(data, await loadModel(data), new Controls(data));
  listenToPanel(viewer);
  listenToPlay(viewer);
  new Gestures(part("#picture"), viewer).listen();

  // The still picture stays until the first one can be drawn, so that a page caught in between is never blank.
  await viewer.rebuild();
  part("#still").hidden = true;
  part("#viewer").hidden = false;
  document.querySelector("#thinned")?.removeAttribute("hidden");
  part("#legend").after(document.querySelector("#gap-key") ?? "");
  part("#legend").hidden = data.variables.every(({ low, high }) => low > high);
  viewer.fitCamera(viewer.controls.read());
  viewer.draw(1);
  viewer.cameraMoved();

  // Paper takes the picture as it is, scaled.
  new ResizeObserver(() => matchMedia("print").matches || viewer.choiceChanged()).observe(part("#screen"));
}

await start(JSON.parse(part("#viewer-data").textContent));
