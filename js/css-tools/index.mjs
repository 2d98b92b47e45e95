import cssTools from './index.js';

export const { CssParseError, CssTypes, parse, stringify } = cssTools;
export default cssTools.default;
