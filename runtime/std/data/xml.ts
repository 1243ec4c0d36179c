import { asText, defineClass, Instance, type Value } from "../../core.js";
import { type FileArgument, fileFor } from "../internal/data/parameters.js";
import { writeFile } from "../internal/io/writing.js";
import { wrap } from "../internal/xml/classes.js";
import { XMLNode } from "../internal/xml/node.js";
import { DECLARED_ENCODING, loadXml, parseXml } from "../internal/xml/parsing.js";

export {
  DOMAttr,
  DOMComment,
  DOMElement,
  DOMText,
  XMLDocument,
  XMLDocument as DOMDocument,
} from "../internal/xml/classes.js";
export { XMLNode, XMLNode as DOMNode };

export class XML extends Instance {
  static {
    defineClass(this, {
      name: "XML",
      statics: {
        parse: ["String"],
        load: [fileFor("XML.load")],
        dump: [fileFor("XML.dump"), "Any", "Boolean?"],
      },
    });
  }

  static parse(text: string): Value {
    return wrap(parseXml(text));
  }

  static load({ path }: FileArgument): Value {
    return wrap(loadXml(path));
  }

  /** The file is UTF-8, and its declaration must say so, whatever the document was read from. */
  static dump({ object, path }: FileArgument, value: Value, isPretty = false): Value {
    const node = value instanceof XMLNode ? value : wrap(parseXml(asText(value)));
    writeFile(
      path,
      node.toXML(isPretty).replace(DECLARED_ENCODING, (name) => (/^utf-8$/i.test(name) ? name : "UTF-8")),
    );
    return object;
  }
}
