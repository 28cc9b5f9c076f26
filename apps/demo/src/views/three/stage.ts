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
  Vector3,
  WebGLRenderer,
} from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { onResize } from "../../ui/dom.js";

export interface Stage {
  /** Replaces what is shown, and frees what was. */
  show(...objects: Object3D[]): void;
  render(): void;
}

/** Undefined without WebGL. */
export function createStage(canvas: HTMLCanvasElement, signal: AbortSignal): Stage | undefined {
  const context = canvas.getContext("webgl2", { antialias: true, alpha: true });
  if (!context) return undefined;
  const renderer = new WebGLRenderer({ canvas, context });
  renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
  const camera = new PerspectiveCamera();
  camera.position.set(3, 10, 24);
  const sun = new DirectionalLight(0xffffff, 1.6);
  sun.position.set(4, 9, 7);
  const content = new Group();
  const scene = new Scene().add(new HemisphereLight(0xffffff, 0x777788, 1.7), sun, content);
  const render = () => renderer.render(scene, camera);

  const controls = new OrbitControls(camera, canvas);
  controls.target = new Vector3(0, 1.3, 0.5);
  controls.update();
  controls.listenToKeyEvents(canvas);
  controls.addEventListener("change", render);

  const resize = () => {
    renderer.setSize(canvas.clientWidth, canvas.clientHeight, false);
    camera.aspect = canvas.clientWidth / canvas.clientHeight || 1;
    // The scene is wide, so its width is what has to fit.
    camera.fov = Math.max(24, 40 / camera.aspect);
    camera.updateProjectionMatrix();
    render();
  };
  onResize(canvas, resize, signal);

  const show = (...objects: Object3D[]) => {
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
    show();
    controls.dispose();
    renderer.dispose();
  });
  return { show, render };
}
