import {
  type BufferGeometry,
  DirectionalLight,
  Group,
  HemisphereLight,
  type Mesh,
  type MeshStandardMaterial,
  type Object3D,
  PerspectiveCamera,
  Scene,
  type Vector3,
  WebGLRenderer,
} from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { onResize } from "../../ui/dom.js";

interface Stage {
  /** Replaces what one of the canvases shows, and frees what it did. */
  show(canvas: number, objects: Object3D[]): void;
  render(): void;
}

/** Where the camera starts, and the angles that it must take in. */
interface Shot {
  from: Vector3;
  at: Vector3;
  degrees: { high: number; wide: number };
}

/** Canvases of one size, seen by one camera. Undefined without WebGL. */
export function createStage(
  canvases: HTMLCanvasElement[],
  { from, at, degrees }: Shot,
  signal: AbortSignal,
): Stage | undefined {
  const camera = new PerspectiveCamera();
  camera.position.copy(from);
  const panes = canvases.flatMap((canvas) => {
    const context = canvas.getContext("webgl2", { antialias: true, alpha: true });
    if (!context) return [];
    const renderer = new WebGLRenderer({ canvas, context });
    renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    const sun = new DirectionalLight(0xffffff, 1.6);
    sun.position.set(4, 9, 7);
    const content = new Group();
    const scene = new Scene().add(new HemisphereLight(0xffffff, 0x777788, 1.7), sun, content);
    return { renderer, scene, content, controls: new OrbitControls(camera, canvas) };
  });
  if (panes.length < canvases.length) return undefined;
  const render = () => {
    for (const { renderer, scene } of panes) renderer.render(scene, camera);
  };

  const target = at.clone();
  for (const [i, { controls }] of panes.entries()) {
    controls.target = target;
    controls.update();
    controls.listenToKeyEvents(canvases[i]);
    controls.addEventListener("change", render);
  }

  const resize = () => {
    const { clientWidth, clientHeight } = canvases[0];
    for (const { renderer } of panes) renderer.setSize(clientWidth, clientHeight, false);
    camera.aspect = clientWidth / clientHeight || 1;
    camera.fov = Math.max(degrees.high, degrees.wide / camera.aspect);
    camera.updateProjectionMatrix();
    render();
  };
  onResize(canvases[0], resize, signal);

  const show = (canvas: number, objects: Object3D[]) => {
    const { content } = panes[canvas];
    content.traverse((object) => {
      const { geometry, material } = object as Partial<Mesh<BufferGeometry, MeshStandardMaterial>>;
      geometry?.dispose();
      material?.map?.dispose();
      material?.dispose();
    });
    content.clear();
    if (objects.length > 0) content.add(...objects);
  };
  signal.addEventListener("abort", () => {
    for (const [i, { controls, renderer }] of panes.entries()) {
      show(i, []);
      controls.dispose();
      renderer.dispose();
    }
  });
  return { show, render };
}
