/** Runs in the page. Without it every step shows at once, and the page still reads from top to bottom. */
export const STEPPER = `
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const [steps, figures] = [all('section'), all('figure')];
const [back, menu, next] = all('nav > *');
let current = 0;
function show(index) {
  current = Math.max(0, Math.min(steps.length - 1, index));
  steps.forEach((step, i) => (step.hidden = i !== current));
  menu.selectedIndex = current;
  back.ariaDisabled = current === 0;
  next.ariaDisabled = current === steps.length - 1;
  const { figure: id, placed = Infinity, box = '0,0,0,0' } = steps[current].dataset;
  for (const figure of figures) figure.hidden = figure.id !== id;
  const shown = document.getElementById(id);
  if (!shown) return;
  all('.item', shown).forEach((item, i) => (item.style.display = i < placed ? '' : 'none'));
  box.split(',').forEach((value, i) => shown.querySelector('.box')?.setAttribute(['x', 'y', 'width', 'height'][i], value));
}
back.onclick = () => show(current - 1);
next.onclick = () => show(current + 1);
menu.onchange = () => show(menu.selectedIndex);
onkeydown = (event) => {
  const index = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: steps.length - 1 }[event.key];
  if (index === undefined || event.target === menu || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  show(index);
};
document.querySelector('nav').hidden = false;
show(0);
`;
