/** No network and no relative addresses (UI-3); inline code and `blob:` workers run (UI-5). */
const POLICY = [
  "default-src data: blob:",
  "script-src 'unsafe-inline' 'unsafe-eval' data: blob:",
  "style-src 'unsafe-inline' data: blob:",
  "form-action 'none'",
].join("; ");

/**
 * The address of the plugin's frame (UI-7). Chromium loads no address over 2 MB, so, as in Figma, this one holds only a
 * loader, which writes the HTML that is posted to it. The frame therefore loads twice.
 */
export const LOADER_ADDRESS = `data:text/html;base64,${btoa(
  `<meta http-equiv="content-security-policy" content="${POLICY}">
<script>onmessage = ({ source, data }) => source === parent && data.frameHtml && document.write(data.frameHtml)</script>`,
)}`;
