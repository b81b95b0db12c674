// Shows results that the program worked out beforehand. It calculates nothing, and fetches nothing.
"use strict";

async function unpack(holder) {
    const bytes = Uint8Array.from(atob(holder.textContent), (letter) => letter.charCodeAt(0));
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
    const template = document.createElement("template");
    template.innerHTML = await new Response(stream).text();
    return template.content;
}

function addBox(parent, kind) {
    const box = parent.appendChild(document.createElement("div"));
    box.className = kind;
    return box;
}

// A spot's place is its left, top, width and height, in thousandths of the picture.
function cover(box, [left, top, width, height]) {
    Object.assign(box.style, {left: `${left / 10}%`, top: `${top / 10}%`, width: `${width / 10}%`, height: `${height / 10}%`});
    box.hidden = false;
}

const middleOf = ({at: [left, top, width, height]}) => [left + width / 2, top + height / 2];

function leastBy(items, measure) {
    return items.reduce((best, item) => (best === undefined || measure(item) < measure(best) ? item : best), undefined);
}

function spotNear(spots, x, y) {
    const distance = ({at: [left, top, width, height]}) =>
        Math.hypot(Math.max(left - x, 0, x - left - width), Math.max(top - y, 0, y - top - height));
    const nearest = leastBy(spots, distance);
    return nearest && distance(nearest) < 60 ? nearest : undefined;
}

function spotBeyond(spots, from, [across, down]) {
    const [x, y] = middleOf(from);
    const ahead = (spot) => (middleOf(spot)[0] - x) * across + (middleOf(spot)[1] - y) * down;
    const aside = (spot) => Math.abs((middleOf(spot)[0] - x) * down + (middleOf(spot)[1] - y) * across);
    return leastBy(spots.filter((spot) => ahead(spot) > 0.9), (spot) => ahead(spot) + 3 * aside(spot)) ?? from;
}

function enlivenPlot(plot) {
    const spots = JSON.parse(plot.dataset.spots);
    const explorer = document.getElementById(plot.closest("[data-explorer]")?.dataset.explorer);
    const [chosen, pointer, reading] = ["chosen", "pointer", "reading"].map((kind) => addBox(plot, kind));
    const detail = addBox(plot.parentElement, "detail");
    const opens = (spot) => spot?.detail !== undefined || (spot?.run !== undefined && explorer !== null);
    reading.setAttribute("aria-live", "polite");
    chosen.hidden = pointer.hidden = true;
    let current;
    let details;

    function point(spot) {
        current = spot;
        pointer.hidden = true;
        reading.textContent = spot?.says ?? "";
        plot.classList.toggle("opens", opens(spot));
        if (!spot)
            return;
        cover(pointer, spot.at);
        // The words stand in the far corner, where they never hide what they describe or leave the page.
        const [x, y] = middleOf(spot);
        reading.style.inset = `${y > 450 ? 0 : "auto"} ${x > 500 ? "auto" : 0} ${y > 450 ? "auto" : 0} ${x > 500 ? 0 : "auto"}`;
    }

    async function open(spot, isByReader) {
        if (!opens(spot))
            return;
        cover(chosen, spot.at);
        if (spot.detail === undefined)
            return explorer.dispatchEvent(new CustomEvent("run", {detail: spot.run}));
        plot.dispatchEvent(new CustomEvent("cell", {bubbles: true, detail: spots.indexOf(spot)}));
        details ??= unpack(plot.querySelector(".details"));
        detail.replaceChildren((await details).children[spot.detail].cloneNode(true));
        enliven(detail);
        await detail.querySelector("img").decode();
        if (isByReader)
            detail.scrollIntoView({block: "nearest"});
    }

    function spotAt(event) {
        const box = plot.getBoundingClientRect();
        return spotNear(spots, (1000 * (event.clientX - box.left)) / box.width, (1000 * (event.clientY - box.top)) / box.height);
    }

    plot.addEventListener("pointermove", (event) => point(spotAt(event)));
    plot.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && point());
    plot.addEventListener("blur", () => point());
    plot.addEventListener("reopen", (event) => open(spots[event.detail]));
    plot.addEventListener("click", (event) => {
        point(spotAt(event));
        open(current, true);
    });
    plot.addEventListener("keydown", (event) => {
        const way = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1]}[event.key];
        if (way)
            point(current ? spotBeyond(spots, current, way) : leastBy(spots, (spot) => spot.at[0] + spot.at[1]));
        else if (event.key === "Enter" || event.key === " ")
            open(current, true);
        else if (event.key === "Escape")
            point();
        else
            return;
        event.preventDefault();
    });
}

function enliven(root) {
    root.querySelectorAll(".plot").forEach(enlivenPlot);
}

function enlivenExplorer(explorer) {
    const runs = JSON.parse(explorer.dataset.runs);
    const held = explorer.querySelectorAll(".run");
    const controls = [...explorer.querySelectorAll(".controls input, .controls select")];
    const shown = explorer.querySelector(".shown");
    const placeOf = (control) => control.selectedIndex ?? control.valueAsNumber;
    let latest = 0;
    let openCell;

    async function show() {
        for (const slider of controls.filter((control) => control.dataset.values)) {
            slider.nextElementSibling.textContent = JSON.parse(slider.dataset.values)[slider.valueAsNumber];
            slider.setAttribute("aria-valuetext", slider.nextElementSibling.textContent);
        }
        const request = ++latest;
        const run = runs.find(({at}) => at.every((place, index) => place === placeOf(controls[index])));
        const contents = run?.held >= 0 ? await unpack(held[run.held]) : explorer.dataset.absent;
        if (request !== latest)
            return;
        // The page must not jump under a slider that is being dragged.
        shown.style.minHeight = `${shown.offsetHeight}px`;
        shown.replaceChildren(contents);
        enliven(shown);
        shown.querySelector(".plot")?.dispatchEvent(new CustomEvent("reopen", {detail: openCell}));
    }

    explorer.addEventListener("input", show);
    explorer.addEventListener("cell", (event) => (openCell = event.detail));
    explorer.addEventListener("run", (event) => {
        runs[event.detail].at.forEach((place, index) => (controls[index][controls[index].dataset.values ? "value" : "selectedIndex"] = place));
        show();
        explorer.scrollIntoView();
        controls[0].focus({preventScroll: true});
    });
    show();
}

function enlivenTalk() {
    const slides = [...document.querySelectorAll(".slide, .record")];
    document.addEventListener("keydown", (event) => {
        const step = {PageDown: 1, PageUp: -1, ArrowRight: 1, ArrowLeft: -1}[event.key];
        const isForControl = event.key.startsWith("Arrow") && event.target.matches("input, select, .scroller");
        if (!step || event.defaultPrevented || isForControl || event.altKey)
            return;
        const ahead = slides.filter((slide) => step * slide.getBoundingClientRect().top > 2);
        ahead.at(step > 0 ? 0 : -1)?.scrollIntoView();
        event.preventDefault();
    });
}

enliven(document);
document.querySelectorAll(".explorer").forEach(enlivenExplorer);
if (document.body.classList.contains("talk"))
    enlivenTalk();
