name = "Front-runner"


# Keeps testing whoever looks best. Could a long shot be worth a test?
def move(view):
    candidates = view["candidates"]
    available = [i for i, candidate in enumerate(candidates) if candidate["canHire"]]
    ranking = sorted(available, key=lambda i: -candidates[i]["mean"])
    for i in ranking:
        if candidates[i]["canTest"]:
            return {"test": i}
    return {"hire": ranking[0]}
