/** The coasts and borders outweigh the rest of the page, so it asks for them only when it has a map to draw. */
export interface AtlasRequest {
  type: "atlas";
}

export interface AtlasReply {
  type: "atlas";
  /** The bundle of webview/picture/atlas.ts. */
  script: string;
}
