declare module "seek-bzip" {
  const bunzip: { decode(input: Uint8Array, output: undefined, isMultistream: boolean): Uint8Array };
  export default bunzip;
}
