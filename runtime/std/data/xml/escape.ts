import { define } from "../../../core.js";
import { escapeXml, unescapeXml } from "../../internal/xml/entities.js";

export const escape_xml = define("escape_xml", ["String"], escapeXml);

export const unescape_xml = define("unescape_xml", ["String"], unescapeXml);
