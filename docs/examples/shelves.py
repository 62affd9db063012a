import json, sys
instance = json.load(sys.stdin)
W, H = instance["bin"]["width"], instance["bin"]["height"]
bins, x, y, top = [], W, H, H
for item in sorted(instance["items"], key=lambda item: -item["height"]):
    if x + item["width"] > W: x, y, top = 0, top, top + item["height"]
    if top > H: bins.append({"placements": []}); y, top = 0, item["height"]
    bins[-1]["placements"].append({"item": item["id"], "x": x, "y": y})
    x += item["width"]
json.dump({"bins": bins}, sys.stdout)
