def make(r):
    """A generalised assignment problem with tight capacities, in which cheap assignments take much room."""
    agents, jobs = range(3), range(r.randint(6, 12))
    room = {(a, j): r.randint(1, 100) for a in agents for j in jobs}
    lines = [
        "Minimize",
        " + ".join(f"{111 - size + r.randint(-10, 10)} x{a}_{j}" for (a, j), size in room.items()),
        "Subject To",
    ]
    lines += [" + ".join(f"x{a}_{j}" for a in agents) + " = 1" for j in jobs]
    for a in agents:
        lines.append(
            " + ".join(f"{room[a, j]} x{a}_{j}" for j in jobs)
            + f" <= {8 * sum(room[a, j] for j in jobs) // (10 * len(agents))}"
        )
    return "\n".join([*lines, "Binary", *(f"x{a}_{j}" for a, j in room), "End", ""])
