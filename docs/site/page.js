const sections = Array.from(document.querySelectorAll(".outline a"), (link) => ({
  link,
  heading: document.getElementById(decodeURIComponent(link.hash.slice(1))),
}));

function markSection() {
  const current = sections.findLast(({ heading }) => heading.getBoundingClientRect().top < 120);
  for (const { link } of sections) link.ariaCurrent = link === current?.link ? "location" : null;
}

function addCopyButton(block) {
  const button = Object.assign(document.createElement("button"), { textContent: "Copy" });
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(block.textContent);
    button.textContent = "Copied";
    setTimeout(() => button.replaceChildren("Copy"), 1500);
  });
  const frame = Object.assign(document.createElement("div"), { className: "sample" });
  block.replaceWith(frame);
  frame.append(block, button);
}

addEventListener("scroll", markSection, { passive: true });
markSection();
if (navigator.clipboard) document.querySelectorAll(".prose pre").forEach(addCopyButton);
