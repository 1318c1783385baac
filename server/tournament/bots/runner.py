"""Runs one Python bot for Shortlist. python-bot.ts is the other side, and these messages are private to the two."""
import array
import base64
import io
import json
import numbers
import os
import sys
import threading
import time
import traceback
import types

FLUSH_SECONDS = 0.02
MOST_PRINTED = 1_000_000
MOST_KEPT_CANDIDATES = 400_000

path = sys.argv[1]

# The messages move to descriptors of their own, so that nothing the bot prints or reads can disturb them.
requests = os.fdopen(os.dup(0), "rb")
replies = os.fdopen(os.dup(1), "wb")
os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
os.dup2(2, 1)

reports = []
flushing = threading.Lock()


def flush():
    with flushing:
        count = len(reports)
        if count:
            replies.write(('{"reports":[%s]}\n' % ",".join(reports[:count])).encode())
            replies.flush()
            del reports[:count]


def flush_regularly():
    """Sends the moves made so far even while the bot hangs, which shows the other side where it hangs."""
    parent = os.getppid()
    while os.getppid() == parent:
        time.sleep(FLUSH_SECONDS)
        flush()
    os._exit(1)


def receive():
    flush()
    line = requests.readline()
    if not line:
        os._exit(0)
    return json.loads(line)


def ask(question):
    reports.append(question)
    return receive()


class Printed(io.TextIOBase):
    """Sends what the bot prints in order with its moves, so that a replay can show one round's share."""

    left = MOST_PRINTED
    encoding = "utf-8"
    buffer = sys.stderr.buffer

    def write(self, text):
        if self.left > 0:
            reports.append(json.dumps({"print": text[: self.left]}))
            self.left -= len(text)
        return len(text)

    def fileno(self):
        return 2

    def reconfigure(self, **settings):
        """Accepts the call with which scripts set the encoding of standard output."""


def refuse_change(*_):
    raise TypeError("the scenario is read-only")


class FrozenList(list):
    append = extend = insert = remove = pop = clear = reverse = __setitem__ = __delitem__ = __iadd__ = refuse_change

    def sort(self, **_):
        refuse_change()

    def __reduce__(self):
        return list, (list(self),)


class FrozenDict(dict):
    update = setdefault = pop = popitem = clear = __setitem__ = __delitem__ = refuse_change

    def __reduce__(self):
        return dict, (dict(self),)


def frozen(value):
    if isinstance(value, dict):
        return FrozenDict((key, frozen(item)) for key, item in value.items())
    return FrozenList(map(frozen, value)) if isinstance(value, list) else value


def stream(s0, s1, s2, c):
    """Carries on an Alea generator from its state, and so gives the numbers that a JavaScript bot would get."""

    def random():
        nonlocal s0, s1, s2, c
        t = 2091639 * s0 + c * 2.0**-32
        c = int(t)
        s0, s1, s2 = s1, s2, t - c
        return s2

    return random


def error_report(error):
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename != __file__]
    places = [(frame.filename, frame.lineno) for frame in frames]
    text = str(error)
    if isinstance(error, SyntaxError):
        places.append((error.filename, error.lineno))
        text = error.msg
    lines = [line for file, line in places if file == path]
    place = " (%s, line %s)" % (os.path.basename(path), lines[-1]) if lines else ""
    report = {"error": "%s: %s%s" % (type(error).__name__, text[:200], place)}
    if frames:
        parts = traceback.format_list(frames[-20:]) + traceback.format_exception_only(type(error), error)
        report["traceback"] = "Traceback (most recent call last):\n" + "".join(parts)
    return json.dumps(report)


def plain(value):
    """Lets a bot answer with NumPy's numbers."""
    if isinstance(value, numbers.Real):
        return int(value) if isinstance(value, numbers.Integral) else float(value)
    return repr(value)


def encode(answer):
    try:
        return json.dumps(answer, default=plain, allow_nan=False)
    except (TypeError, ValueError):
        return json.dumps(repr(answer))


def load():
    with open(path, "rb") as file:
        source = file.read()
    if source[:2] in (b"\xff\xfe", b"\xfe\xff"):
        source = source.decode("utf-16")
    module = sys.modules["shortlist_bot"] = types.ModuleType("shortlist_bot")
    module.__file__ = path
    # The bot's folder is made a package, inside one for the folder above, so that `from .helpers import pick` works.
    folder = os.path.dirname(path)
    for name, place in (("shortlist_above", os.path.dirname(folder)), ("shortlist_above.shortlist_folder", folder)):
        sys.modules[name] = types.ModuleType(name)
        sys.modules[name].__path__ = [place]
    module.__package__ = "shortlist_above.shortlist_folder"
    sys.path[0] = folder
    sys.argv = [path]
    exec(compile(source, path, "exec"), module.__dict__)
    if not callable(getattr(module, "move", None)):
        raise NameError("there is no move function. A Python bot has `def move(view):`")
    return module


class BlockPlayer:
    """Plays solo rounds. A position is [tests left, hires left, candidates, what each answer led to there]."""

    def __init__(self, move, scenario):
        self.move, self.scenario = move, scenario
        self.start, self.kept = None, 0

    def play(self, block):
        quantiles = array.array("d", base64.b64decode(block["quantiles"]))
        count = len(self.scenario["candidates"])
        random = stream(**block["random"])
        for first in range(0, len(quantiles), count):
            if self.start is None or self.kept * count > MOST_KEPT_CANDIDATES:
                self.start, self.kept = block["start"] + [{}], 0
            report = self.play_round(quantiles[first : first + count], random)
            reports.append(report if first + count < len(quantiles) else report[:-1] + ',"last":true}')

    def play_round(self, quantiles, random):
        """Reports each move but the last, and returns the report of that one."""
        move, scenario, position, line = self.move, self.scenario, self.start, []
        while True:
            tests_left, hires_left, candidates, known = position
            view = {
                "testsLeft": tests_left,
                "hiresLeft": hires_left,
                "candidates": list(map(dict.copy, candidates)),
                "scenario": scenario,
                "market": None,
                "random": random,
            }
            try:
                answer = move(view)
                key = repr(answer)
            except BaseException as error:
                return error_report(error)
            if key not in known:
                known[key] = self.look_up(line, encode(answer))
            text, report, outcome = known[key]
            if outcome is None:
                return report
            reports.append(report)
            passed = quantiles[outcome["candidate"]] >= outcome["cut"]
            line.append((text, passed))
            position = outcome["positions"][passed]

    def look_up(self, line, text):
        steps = ",".join("[%s,%s]" % (move, "true" if passed else "false") for move, passed in line + [(text, False)])
        outcome = ask('{"line":[%s]}' % steps)
        for position in outcome["positions"] if outcome else []:
            position.append({})
        self.kept += 2
        return text, '{"move":%s}' % text, outcome


def main():
    sys.stdout = sys.stderr = Printed()
    threading.Thread(target=flush_regularly, daemon=True).start()
    ask('{"ready":true}')
    try:
        module = load()
    except BaseException as error:
        ask(error_report(error))
        return
    name = getattr(module, "name", getattr(module, "NAME", None))
    reports.append(json.dumps({"name": name if isinstance(name, str) else None}))
    while True:
        message = receive()
        if message["type"] == "scenario":
            player = BlockPlayer(module.move, frozen(message["scenario"]))
        elif message["type"] == "block":
            player.play(message)
        else:
            view = dict(message["view"], scenario=player.scenario, random=lambda: ask('{"random":true}'))
            try:
                reports.append('{"move":%s}' % encode(module.move(view)))
            except BaseException as error:
                reports.append(error_report(error))


main()
