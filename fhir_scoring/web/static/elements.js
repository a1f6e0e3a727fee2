const LEADS = { error: "Error: ", warning: "Warning: ", alert: "Self-harm flag. " };

/** An element whose children are nodes or plain text. */
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export const notice = ({ severity, text }) =>
  element("p", { className: `notice ${severity}` }, element("strong", {}, LEADS[severity]), text);
