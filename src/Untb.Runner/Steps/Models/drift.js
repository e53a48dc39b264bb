for (const player of document.querySelectorAll(".drift")) {
  const frames = player.dataset.frames.split(";").map((frame) => frame.split(" ").map(Number));
  const [canvas, button, slider, label] = ["canvas", "button", "input", "output"].map((tag) => player.querySelector(tag));
  const pen = canvas.getContext("2d");
  let timer = null;

  const draw = () => {
    const [step, ...sites] = frames[slider.valueAsNumber];
    const side = Math.ceil(Math.sqrt(sites.length));
    const cell = canvas.width / side;
    pen.clearRect(0, 0, canvas.width, canvas.height);
    sites.forEach((species, site) => {
      // Hue steps by the golden angle and lightness varies too, so species differ without colour vision.
      pen.fillStyle = `hsl(${(species * 137.508) % 360} 65% ${25 + ((species * 0.7549) % 1) * 50}%)`;
      pen.beginPath();
      pen.arc(((site % side) + 0.5) * cell, (Math.floor(site / side) + 0.5) * cell, cell * 0.42, 0, 2 * Math.PI);
      pen.fill();
    });
    label.textContent = `step ${step}: ${new Set(sites).size} species`;
  };
  const pause = () => {
    clearInterval(timer);
    timer = null;
    button.textContent = "Play";
  };
  const atEnd = () => slider.valueAsNumber === frames.length - 1;
  const play = () => {
    if (atEnd()) slider.value = 0;
    button.textContent = "Pause";
    timer = setInterval(() => {
      slider.stepUp();
      draw();
      if (atEnd()) pause();
    }, 100);
  };

  slider.max = frames.length - 1;
  slider.addEventListener("input", draw);
  button.addEventListener("click", () => (timer === null ? play() : pause()));
  draw();
}
