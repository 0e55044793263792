"""Runs a native solver on one thread. Usage: peers.py hgs|pyvrp|ortools SECONDS < instance.json

The instance has `points`, `demands` and `capacity`, with the depot first. Prints {"routes": [...]}.
With no arguments, prints the versions of the solvers that are installed.
"""

import json
import sys
from importlib import metadata

PACKAGES = {"hgs": "hygese", "pyvrp": "pyvrp", "ortools": "ortools"}


def hgs(points, demands, capacity, matrix, seconds):
    from hygese import AlgorithmParameters, Solver

    xs, ys = points.T
    data = dict(x_coordinates=xs, y_coordinates=ys, distance_matrix=matrix, demands=demands, vehicle_capacity=capacity)
    return Solver(AlgorithmParameters(timeLimit=seconds, seed=1), verbose=False).solve_cvrp(data).routes


def pyvrp(points, demands, capacity, matrix, seconds):
    import pyvrp
    from pyvrp.stop import MaxRuntime
    from tempfile import TemporaryDirectory

    # PyVRP's file reader is the part of its interface that stays the same between versions.
    lines = [f"DIMENSION: {len(points)}", f"CAPACITY: {capacity}", "EDGE_WEIGHT_TYPE: EUC_2D", "NODE_COORD_SECTION"]
    lines += [f"{node} {x} {y}" for node, (x, y) in enumerate(points, 1)] + ["DEMAND_SECTION"]
    lines += [f"{node} {demand}" for node, demand in enumerate(demands, 1)] + ["DEPOT_SECTION", "1", "-1", "EOF"]
    with TemporaryDirectory() as folder:
        with open(f"{folder}/instance.vrp", "w") as file:
            file.write("\n".join(lines))
        data = pyvrp.read(file.name, round_func="round")
    best = pyvrp.solve(data, stop=MaxRuntime(seconds), seed=1, display=False).best
    if not best.is_feasible():
        return []
    if hasattr(pyvrp, "Activity"):
        # These versions number the customers from 0, apart from the depots.
        return [[stop.idx + 1 for stop in route if stop.is_client()] for route in best.routes()]
    return [route.visits() for route in best.routes()]


def ortools(points, demands, capacity, matrix, seconds):
    from ortools.constraint_solver import pywrapcp, routing_enums_pb2

    # Its model needs a fleet size. This one leaves enough spare vehicles not to bind.
    vehicles = 4 + 4 * sum(demands) // (3 * capacity)
    nodes = pywrapcp.RoutingIndexManager(len(points), vehicles, 0)
    routing = pywrapcp.RoutingModel(nodes)
    routing.SetArcCostEvaluatorOfAllVehicles(routing.RegisterTransitMatrix(matrix.tolist()))
    routing.AddVectorDimension(demands, capacity, True, "carried")
    options = pywrapcp.DefaultRoutingSearchParameters()
    options.time_limit.FromNanoseconds(int(1e9 * seconds))
    options.first_solution_strategy = routing_enums_pb2.FirstSolutionStrategy.SAVINGS
    options.local_search_metaheuristic = routing_enums_pb2.LocalSearchMetaheuristic.GUIDED_LOCAL_SEARCH
    assignment = routing.SolveWithParameters(options)

    def stops(index):
        while not routing.IsEnd(index := assignment.Value(routing.NextVar(index))):
            yield nodes.IndexToNode(index)

    return [list(stops(routing.Start(vehicle))) for vehicle in range(vehicles)] if assignment else []


def installed():
    for peer, package in PACKAGES.items():
        try:
            yield peer, f"{package} {metadata.version(package)}"
        except metadata.PackageNotFoundError:
            pass


def solve(peer, seconds):
    import numpy

    instance = json.load(sys.stdin)
    points = numpy.array(instance["points"], dtype=float)
    matrix = (numpy.linalg.norm(points[:, None] - points, axis=2) + 0.5).astype(int)
    solver = {"hgs": hgs, "pyvrp": pyvrp, "ortools": ortools}[peer]
    routes = solver(points, instance["demands"], instance["capacity"], matrix, float(seconds))
    return {"routes": [[int(customer) for customer in route] for route in routes if len(route)]}


print(json.dumps(solve(*sys.argv[1:]) if sys.argv[1:] else dict(installed())))
