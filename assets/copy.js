/* global document, navigator, setTimeout */

// The only script: without it, a click selects the text.
for (const button of navigator.clipboard ? document.querySelectorAll('button[data-copied]') : []) {
  const label = button.textContent;
  button.hidden = false;
  button.addEventListener('click', async () => {
    await navigator.clipboard.writeText(button.previousElementSibling.textContent);
    button.textContent = button.dataset.copied;
    setTimeout(() => (button.textContent = label), 2000);
  });
}
