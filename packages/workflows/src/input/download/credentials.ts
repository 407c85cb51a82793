import { unescape } from "node:querystring";
import { ClimodesError } from "@climodes/core";

const IRI_HOST = /^(iridl\.ldeo\.columbia\.edu|(.+\.)?iri\.columbia\.edu)$/;

/** The headers that prove who asks, for each address that a request is sent or redirected to. */
export type Credentials = (target: URL) => Record<string, string>;

/**
 * Secrets go only to the server that `url` names. A key in the environment was not given for this URL in
 * particular, so it goes only to the IRI Data Library, or to a mirror that CLIMODES_IRI_HOST names.
 */
export function credentialsFor(url: URL, iriKey: string | undefined): Credentials {
  const { CLIMODES_IRI_KEY: standingKey, CLIMODES_IRI_HOST: mirror } = process.env;
  const key = (iriKey ?? standingKey)?.trim();
  return (target): Record<string, string> => {
    const isSecure = target.protocol === "https:";
    if (target.host !== url.host || (target.protocol !== url.protocol && !isSecure)) return {};
    const isLibrary =
      (isSecure && IRI_HOST.test(target.hostname)) || mirror === target.host || mirror === target.hostname;
    const sendsKey = key && (iriKey !== undefined || isLibrary);
    if (sendsKey && /[^!-~]|[;,"\\]/.test(key)) {
      throw new ClimodesError(
        "INVALID_OPTION",
        "The IRI key has spaces or other characters that no key has. Copy it again.",
      );
    }
    const login = Buffer.from(unescape(`${url.username}:${url.password}`)).toString("base64");
    return {
      ...(sendsKey && { cookie: `__dlauth_id=${key}` }),
      ...(url.username && { authorization: `Basic ${login}` }),
    };
  };
}
