// The 3D viewer of both the page and the playground.
//
//     const viewer = new Viewer(container, new Library(zipParts(loadZip)));
//     const model = await viewer.show(text);
//     viewer.mark("highlight", model.find({ submodel: "hull", step: 3 }));
export { Library, filesNeeded } from "../ldraw/library";
export type { Model, Part, Place } from "../ldraw/model";
export { type PartSource, firstOf, packedParts, zipParts } from "../ldraw/sources";
export { type Mark, Viewer, type ViewerOptions } from "./viewer";
