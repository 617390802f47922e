import { sumBy } from 'es-toolkit';
import { PbfWriter } from 'pbf';

// Writes the few parts of onnx.proto that a plain graph needs. The numbers are that file's field tags.

export interface Weights {
  values: Float32Array | Int8Array | BigInt64Array;
  shape: number[];
}

export type OnnxFiles = Record<'onnx' | 'external', Blob>;

/** Whole numbers are written as integers, and others as floats. */
type Attributes = Record<string, number>;

const ELEMENTS = { float: 1, int8: 3, int64: 7 };
const ATTRIBUTES = { float: 1, int: 2 };
/** Larger tensors lie beside the graph. The runtime then holds them once, where it would hold them three times as it loads. */
const LARGEST_INLINE_BYTES = 100_000;
export const EXTERNAL_PATH = 'tensors';
const IR_VERSION = 8;
const OPERATOR_SETS = { '': 17, 'com.microsoft': 1 };

/** A graph from `input_ids` to `logits`. Each method returns the name of the value that it adds. */
export class OnnxGraph {
  readonly #graph = new PbfWriter();
  readonly #external: Blob[] = [];
  #count = 0;

  constant({ values, shape }: Weights): string {
    const name = `w${this.#count++}`;
    const type =
      values instanceof Float32Array ? 'float' : values instanceof Int8Array ? 'int8' : 'int64';
    write(this.#graph, 5, (tensor) => {
      for (const size of shape) tensor.writeVarintField(1, size);
      tensor.writeVarintField(2, ELEMENTS[type]);
      tensor.writeStringField(8, name);
      const bytes = new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
      if (bytes.length <= LARGEST_INLINE_BYTES) return tensor.writeBytesField(9, bytes);
      const place = {
        location: EXTERNAL_PATH,
        offset: sumBy(this.#external, ({ size }) => size),
        length: bytes.length,
      };
      for (const [key, value] of Object.entries(place))
        write(tensor, 13, (entry) => {
          entry.writeStringField(1, key);
          entry.writeStringField(2, String(value));
        });
      tensor.writeVarintField(14, 1);
      this.#external.push(new Blob([bytes.slice()]));
    });
    return name;
  }

  /** An operator of the runtime's own is named `com.microsoft:Name`. */
  apply(
    operator: string,
    inputs: string[],
    attributes: Attributes = {},
    output = `v${this.#count++}`,
  ): string {
    const [type = '', domain = ''] = operator.split(':').reverse();
    write(this.#graph, 1, (node) => {
      for (const input of inputs) node.writeStringField(1, input);
      node.writeStringField(2, output);
      node.writeStringField(4, type);
      node.writeStringField(7, domain);
      for (const [name, value] of Object.entries(attributes))
        write(node, 5, (attribute) => {
          attribute.writeStringField(1, name);
          if (Number.isInteger(value)) attribute.writeVarintField(3, value);
          else attribute.writeFloatField(2, value);
          attribute.writeVarintField(20, ATTRIBUTES[Number.isInteger(value) ? 'int' : 'float']);
        });
    });
    return output;
  }

  finish(logits: string): OnnxFiles {
    this.apply('Identity', [logits], {}, 'logits');
    this.#graph.writeStringField(2, 'model');
    this.#declare(11, 'input_ids', ELEMENTS.int64);
    this.#declare(12, 'logits', ELEMENTS.float);
    const model = new PbfWriter();
    model.writeVarintField(1, IR_VERSION);
    for (const [domain, version] of Object.entries(OPERATOR_SETS))
      write(model, 8, (set) => {
        set.writeStringField(1, domain);
        set.writeVarintField(2, version);
      });
    model.writeBytesField(7, this.#graph.finish());
    return { onnx: new Blob([model.finish().slice()]), external: new Blob(this.#external) };
  }

  #declare(tag: number, name: string, element: number): void {
    write(this.#graph, tag, (value) => {
      value.writeStringField(1, name);
      write(value, 2, (type) => write(type, 1, (tensor) => tensor.writeVarintField(1, element)));
    });
  }
}

const write = (parent: PbfWriter, tag: number, fill: (message: PbfWriter) => void): void =>
  parent.writeMessage(tag, (_, message) => fill(message), null);
