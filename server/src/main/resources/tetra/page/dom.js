/**
 * Makes an element. Strings among the children become text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, className = '', ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/**
 * @param {string} text
 * @param {string} title what it does, for a tooltip and a screen reader
 * @param {() => void} action
 */
export function button(text, title, action) {
  const made = element('button', '', text);
  made.title = title;
  made.setAttribute('aria-label', title);
  made.addEventListener('click', action);
  return made;
}

/**
 * The nearest element around an event's target that matches a selector.
 * @param {Event} event
 * @param {string} selector
 */
export function around({ target }, selector) {
  return target instanceof Element ? target.closest(selector) : null;
}

/**
 * A message, with what it has between backquotes set as code.
 * @param {string} message
 */
export function withCode(message) {
  return message.split(/`([^`]+)`/).map((part, i) => (i % 2 ? element('code', '', part) : part));
}

/**
 * At most so many characters of a text, marked where cut.
 * @param {string} text
 * @param {number} length
 */
export function cut(text, length) {
  const characters = [...text];
  return characters.length <= length ? text : `${characters.slice(0, length - 1).join('')}…`;
}

/**
 * A message with values in the place of `{0}`, `{1}` and so on.
 * @param {string} template
 * @param {(string | number)[]} values
 */
export function filled(template, values) {
  return template.replace(/\{(\d)\}/g, (_, index) => String(values[Number(index)]));
}
