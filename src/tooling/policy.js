const { createHash } = require("node:crypto");

const OFFICE_HOST = "appsforoffice.microsoft.com";
/** On the web, office.js also loads MicrosoftAjax.js from the second. */
const OFFICE_HOSTS = [OFFICE_HOST, "ajax.aspnetcdn.com"];

/**
 * Lets a page connect to nothing but its own site. Fluent UI and Univer write their styles inline.
 * @param {Record<string, string>} [changes]
 * @returns {string}
 */
function sitePolicy(changes) {
  const directives = {
    "default-src": "'self'",
    "script-src": "'self'",
    "style-src": "'self' 'unsafe-inline'",
    "img-src": "'self' data: blob:",
    "font-src": "'self' data:",
    "object-src": "'none'",
    "base-uri": "'none'",
    "form-action": "'none'",
    ...changes,
  };
  return Object.entries(directives)
    .map((directive) => directive.join(" "))
    .join("; ");
}

/**
 * Adds what office.js needs to start, which leaves its telemetry blocked.
 * @param {string} inlineScript
 * @returns {string}
 */
function officePolicy(inlineScript) {
  const hosts = OFFICE_HOSTS.map((host) => `https://${host}`).join(" ");
  const hash = createHash("sha256").update(inlineScript).digest("base64");
  return sitePolicy({
    // MicrosoftAjax.js evaluates strings.
    "script-src": `'self' ${hosts} 'unsafe-eval' 'sha256-${hash}'`,
    // On a web host that it does not list, office.js asks the user from a frame whether to trust it.
    "frame-src": `https://${OFFICE_HOST}`,
  });
}

module.exports = { OFFICE_HOST, OFFICE_HOSTS, officePolicy, sitePolicy };
