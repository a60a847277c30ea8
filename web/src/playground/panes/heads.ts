import { element } from "../../ui/dom";
import { Viewer } from "../../viewer";
import { library } from "../site";

const yellow = 14;

/** Pictures of minifig heads, which a viewer out of sight draws one after another. */
export class Heads {
  private readonly urls = new Map<string, Promise<string>>();
  private latest: Promise<unknown> = Promise.resolve();
  private viewer?: Viewer;

  picture(number: string): HTMLElement {
    const image = element("img", { class: "head", alt: `head ${number}`, title: `head ${number}` });
    if (!this.urls.has(number)) {
      const url = this.latest.then(() => this.draw(number));
      this.urls.set(number, url);
      this.latest = url.catch(() => this.urls.delete(number));
    }
    this.urls.get(number)?.then(
      (url) => (image.src = url),
      () => image.remove(),
    );
    return image;
  }

  private async draw(number: string): Promise<string> {
    if (!this.viewer) {
      const studio = document.body.appendChild(element("div", { class: "head-studio", inert: "" }));
      this.viewer = new Viewer(studio, library);
      // It learns its size when the browser has laid it out.
      await new Promise((resolve) => new ResizeObserver(resolve).observe(studio));
    }
    // Turned to face the camera.
    await this.viewer.show(`1 ${yellow} 0 0 0 0.87 0 -0.5 0 1 0 0.5 0 0.87 ${number}.dat`);
    return URL.createObjectURL(await this.viewer.picture());
  }
}
