const SECRET_PARAMETER = /([?&;][^=&;]*(?:key|token|secret|passw|pwd|auth|sig|credential|session)[^=&;]*=)[^&;#]*/gi;

export function isUrl(text: string): boolean {
  return /^https?:\/\//i.test(text);
}

/** A URL as it may be shown or recorded: without its user, its password and the secrets in its query. */
export function publicUrl(url: string): string {
  return url.replace(/^(https?:\/\/)[^/]*@/i, "$1").replace(SECRET_PARAMETER, "$1***");
}
