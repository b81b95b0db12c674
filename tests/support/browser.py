"""Reads an exported web page in headless Chromium, as a regulator would, and prints what it finds.

  open PAGE     checks that it loads by itself, has no errors and fits a phone
  read PAGE     also points at its first heat map, and works that and the sliders with the keyboard
  slides PAGE   also steps through a talk with the keyboard
"""
import os
import shutil
import sys
from pathlib import Path

from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.support.wait import WebDriverWait


def start() -> webdriver.Chrome:
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in ("headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking",
                 "disable-component-update", "disable-sync", "disable-dev-shm-usage"):
        options.add_argument("--" + flag)
    # Chromium will not start as root with its sandbox.
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    return webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)


def resize(browser, width: int, height: int) -> None:
    browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride",
                            {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": False})


def text_of(browser, selector: str, other_than: str = "") -> str:
    """Waits until something that matches has new words."""
    def words(_) -> str:
        found = browser.execute_script("return document.querySelector(arguments[0])?.innerText ?? ''", selector)
        return "" if " ".join(found.split()) == other_than else " ".join(found.split())
    return WebDriverWait(browser, 60).until(words, selector)


def press(browser, *keys: str) -> None:
    ActionChains(browser).send_keys(*keys).perform()


def tab_to(browser, selector: str) -> None:
    for _ in range(200):
        press(browser, Keys.TAB)
        if browser.execute_script("return document.activeElement.matches(arguments[0])", selector):
            return
    sys.exit(f"The Tab key never reaches {selector}")


def read(browser) -> None:
    heat_map = ".plot:has(.details)"
    tab_to(browser, heat_map)
    press(browser, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_DOWN)
    reading = text_of(browser, heat_map + " .reading")
    print("keyboard", reading, sep="|")
    press(browser, Keys.ENTER)
    print("detail", text_of(browser, ".detail .title"), sep="|")
    plot = browser.find_element(By.CSS_SELECTOR, heat_map)
    browser.execute_script("arguments[0].scrollIntoView({block: 'center'})", plot)
    top_right = int(0.42 * plot.size["width"]), int(-0.33 * plot.size["height"])
    ActionChains(browser).move_to_element_with_offset(plot, *top_right).perform()
    print("pointer", text_of(browser, heat_map + " .reading", reading), sep="|")
    if browser.find_elements(By.CSS_SELECTOR, ".explorer input"):
        first = text_of(browser, ".shown > .note:last-child")
        print("first run", text_of(browser, ".shown"), sep="|")
        tab_to(browser, ".explorer input")
        press(browser, Keys.END)
        text_of(browser, ".shown > .note:last-child", first)
        print("last run", *(text_of(browser, each) for each in (".explorer output", ".shown", ".shown .detail .title")), sep="|")


def slides(browser) -> None:
    on_top = "return [...document.querySelectorAll('.slide')].findIndex(each => Math.abs(each.getBoundingClientRect().top) < 3)"
    places = []
    for key in (Keys.ARROW_RIGHT, Keys.PAGE_DOWN, Keys.ARROW_LEFT):
        press(browser, key)
        places.append(browser.execute_script(on_top))
    print("slides", *places, sep="|")


def main(command: str, page: str) -> None:
    with start() as browser:
        resize(browser, 1280, 800)
        browser.get(Path(page).resolve().as_uri())
        print("opened")
        {"open": lambda _: None, "read": read, "slides": slides}[command](browser)
        print("text", text_of(browser, "main"), sep="|")
        print("study", *(link.get_attribute("href") for link in browser.find_elements(By.CSS_SELECTOR, "a[download]")), sep="|")
        resize(browser, 360, 740)
        assert browser.execute_script("return document.documentElement.scrollWidth") <= 360, "it is wider than a phone"
        WebDriverWait(browser, 60).until(lambda _: browser.execute_script(
            "return [...document.images].every(image => image.naturalWidth > 0)"), "a figure is not drawn")
        assert not browser.execute_script("return performance.getEntriesByType('resource').length"), "it fetched something"
        problems = [entry["message"] for entry in browser.get_log("browser")]
        assert not problems, problems


if __name__ == "__main__":
    main(*sys.argv[1:])
