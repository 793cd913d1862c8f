export const formatNames = ["text", "compact", "json", "sarif", "github", "gitlab"] as const;

export type FormatName = (typeof formatNames)[number];
