export { attributeConflict } from "./attribute-conflict.js";
export { attributeGroup } from "./attribute-group.js";
export { attributePlace } from "./attribute-place.js";
export { attributeType } from "./attribute-type.js";
export { attributeValue } from "./attribute-value.js";
export { stringAttribute } from "./string-attribute.js";
